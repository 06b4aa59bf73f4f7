import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { Blueprint } from "tessen";
import { expect, onTestFinished } from "vitest";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** A site in a temporary folder with Tessen and the given packages installed. It is deleted after the test. */
export function project(files = {}, packages = []) {
  const made = new Project(files, packages);
  onTestFinished(() => made.dispose());
  return made;
}

/** How many units of each task ran. Tasks that ran nothing are left out. */
export function ran(diagnostics) {
  return Object.fromEntries(diagnostics.tasks.filter((task) => task.ran > 0).map((task) => [task.name, task.ran]));
}

/** The failures of a build that must fail. */
export async function failuresOf(build) {
  const error = await build.then(
    () => expect.unreachable("the build succeeded"),
    (thrown) => thrown,
  );
  if (!error.failures) throw error;
  return error.failures;
}

export class Project {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "tessen-")));

  constructor(files = {}, packages = []) {
    this.write("package.json", '{ "type": "module" }');
    this.link("node_modules/tessen", checkout);
    for (const name of packages) this.link(`node_modules/${name}`, join(checkout, "node_modules", name));
    for (const [path, data] of Object.entries(files)) this.write(path, data);
  }

  path(path) {
    return join(this.root, path);
  }

  write(path, data) {
    fs.mkdirSync(dirname(this.path(path)), { recursive: true });
    fs.writeFileSync(this.path(path), data);
  }

  /** Replaces text that must be in the file. */
  edit(path, from, to) {
    const text = this.read(path);
    expect(text).toContain(from);
    this.write(
      path,
      text.replace(from, () => to),
    );
  }

  link(path, target) {
    fs.mkdirSync(dirname(this.path(path)), { recursive: true });
    fs.symlinkSync(target, this.path(path));
  }

  remove(path) {
    fs.rmSync(this.path(path), { recursive: true, force: true });
  }

  read(path) {
    return fs.readFileSync(this.path(path), "utf8");
  }

  exists(path) {
    return fs.existsSync(this.path(path));
  }

  /** Every file's bytes (as Latin-1) and every empty folder (as null), by path. */
  snapshot(folder = "dist") {
    if (!this.exists(folder)) return {};
    const found = {};
    for (const entry of fs.readdirSync(this.path(folder), { recursive: true, withFileTypes: true })) {
      const file = join(entry.parentPath, entry.name);
      const path = relative(this.path(folder), file);
      if (entry.isFile()) found[path] = fs.readFileSync(file, "latin1");
      else if (entry.isDirectory() && fs.readdirSync(file).length === 0) found[path] = null;
    }
    return found;
  }

  /** The sorted paths in dist, without the manifest. */
  files() {
    return Object.keys(this.snapshot())
      .filter((path) => path !== ".tessen")
      .sort();
  }

  /** A Website in this process, without a script. `define` registers its tasks. */
  website(define, options = {}) {
    const site = new Blueprint({ root: this.root, ...options });
    define(site);
    return site.finish();
  }

  /** Starts `node build.ts`. `done` resolves when it has exited; `output` grows while it runs. */
  start(flags = [], env = {}) {
    const child = spawn(process.execPath, ["build.ts", ...flags], { cwd: this.root, env: { ...process.env, ...env } });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    const done = new Promise((resolve) => child.on("close", (code, signal) => resolve({ code, signal, ...output })));
    return { child, output, done };
  }

  /** Runs `node build.ts` to its end. */
  run(flags = [], env = {}) {
    return this.start(flags, env).done;
  }

  /** Runs `node build.ts --json`, which must succeed, and returns the Diagnostics. */
  async build(flags = [], env = {}) {
    const { code, stdout, stderr } = await this.run(["--json", ...flags], env);
    expect(code, stderr + stdout).toBe(0);
    return JSON.parse(stdout);
  }

  /** A copy of the sources in another folder, with new timestamps and without the named top-level entries. */
  copy(without = ["dist", ".cache"]) {
    const other = new Project();
    other.remove("node_modules");
    const filter = (source) => !without.includes(relative(this.root, source));
    fs.cpSync(this.root, other.root, { recursive: true, verbatimSymlinks: true, filter });
    return other;
  }

  /** Asserts that dist is what a clean build writes: of build.ts, or of `define` for a Website in this process. */
  async expectClean(define = undefined, options = {}) {
    const clean = this.copy();
    try {
      await (define ? clean.website(define, options).build() : clean.build());
      expect(this.snapshot()).toEqual(clean.snapshot());
    } finally {
      clean.dispose();
    }
  }

  dispose() {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}
