// Builds the published package into dist/. Plain JavaScript, because `prepare` may run on a Node that strips no types.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
/** The module behind `@tessen/name` or `@tessen/name/part`, from the packages folder and without its extension. */
const moduleOf = (name) => (name.includes("/") ? name.replace("/", "/src/") : `${name}/src/index`);
const entryOf = (name) => join(root, "packages", `${moduleOf(name)}.ts`);

function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.flatMap((entry) => (entry.isFile() ? [join(entry.parentPath, entry.name)] : [])).sort();
}

/** Two git installs can share a version number, so cache keys cover the source itself. */
function release() {
  const hash = createHash("sha256");
  for (const name of ["engine", "site", "loaders", "tessen"]) {
    for (const file of filesIn(dirname(entryOf(name)))) hash.update(readFileSync(file));
  }
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return `${version}+${hash.digest("hex").slice(0, 12)}`;
}

async function bundle() {
  await build({
    absWorkingDir: root,
    entryPoints: {
      index: entryOf("tessen"),
      worker: "packages/tessen/src/worker.ts",
      bin: "packages/tessen/src/init/bin.ts",
    },
    outdir: dist,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node22",
    packages: "external",
    alias: Object.fromEntries(
      ["engine", "site", "site/pipeline", "loaders"].map((name) => [`@tessen/${name}`, entryOf(name)]),
    ),
    define: { TESSEN_RELEASE: JSON.stringify(release()) },
    logLevel: "warning",
  });
}

/** The script that watch mode adds to pages. */
async function bundleLiveReload() {
  const entryPoints = ["packages/tessen/browser/live.ts"];
  await build({ absWorkingDir: root, entryPoints, outdir: dist, bundle: true, format: "esm", logLevel: "warning" });
}

/** Users install one package, so the declarations refer to each other by path. */
function declare() {
  const types = join(dist, "types");
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--stripInternal", "--outDir", types];
  execFileSync(process.execPath, [tsc, "-p", root, ...flags], { stdio: "inherit" });
  for (const file of filesIn(types)) {
    const pathTo = (name) => relative(dirname(file), join(types, `${moduleOf(name)}.js`)).replaceAll("\\", "/");
    const text = readFileSync(file, "utf8")
      .replace(/"@tessen\/([\w/]+)"/g, (_, name) => `"${pathTo(name)}"`)
      .replace(/"(\.[^"]*)\.ts"/g, '"$1.js"');
    writeFileSync(file, text);
  }
}

rmSync(dist, { recursive: true, force: true });
await Promise.all([bundle(), bundleLiveReload()]);
if (!process.argv.includes("--no-types")) declare();
cpSync(join(root, "packages/tessen/starter"), join(dist, "starter"), { recursive: true });
