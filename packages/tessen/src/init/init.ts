import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Files, type Manifest, readFolder, readManifest, specifierIn } from "./files.ts";
import { dependencyOn } from "./origin.ts";

/** What `init` did. */
export interface Report {
  readonly written: readonly string[];
  /** What it found there already, and what it did about it. */
  readonly notes: readonly string[];
  /** The command that starts watch mode. */
  readonly watch: string;
}

// This code runs from the package's dist folder.
const OWN = fileURLToPath(new URL("..", import.meta.url));

/** Writes the starter site. Files that exist are kept, and a package.json gets only what it lacks. */
export function init(target: string): Report {
  mkdirSync(target, { recursive: true });
  const folder = realpathSync(target);
  const taken = ["build.ts", "build.mts"].find((name) => existsSync(join(folder, name)));
  if (taken) throw new Error(`it has a ${taken} already. Name a new folder: tessen init my-site`);

  const found = readManifest(folder);
  // "type": "module" would change the meaning of scripts that are there, and an .mts file needs no such setting.
  const script = found?.type === "module" || !hasScripts(folder) ? "build.ts" : "build.mts";
  const tessen = specifierIn(found, "tessen") ? undefined : dependencyOn(realpathSync(OWN), folder);
  const manifest = completed(found ?? { name: packageName(folder), private: true }, script, tessen?.specifier);

  const files = new Map([...starterFiles(script), ...(tessen?.files ?? [])]);
  const kept = [...files.keys()].filter((path) => lstatSync(join(folder, path), { throwIfNoEntry: false }));
  for (const path of kept) files.delete(path);
  for (const path of files.keys()) mkdirSync(dirname(join(folder, path)), { recursive: true });
  for (const [path, data] of files) writeFileSync(join(folder, path), data, { flag: "wx" });
  writeManifest(join(folder, "package.json"), manifest);

  const scripts = scriptsFor(script);
  const clashes = Object.entries(scripts).filter(([name, command]) => manifest.scripts?.[name] !== command);
  const listed = [...files.keys(), ...(found ? [] : ["package.json"])];
  return {
    written: [...new Set(listed.map((path) => path.replace(/^(vendor\/tessen\/).*/, "$1")))].sort(),
    notes: [
      ...(found ? ["Added the scripts and dependencies that package.json lacked."] : []),
      ...(found && found.type !== manifest.type ? ['Set its "type" to "module", as build.ts needs.'] : []),
      ...clashes.map(([name, command]) => `Kept your "${name}" script. For the site, run: ${command}`),
      ...kept.map((path) => `Kept your ${path}.${path === ".gitignore" ? " It should list dist and .cache." : ""}`),
    ],
    watch: manifest.scripts?.dev === scripts.dev ? "npm run dev" : scripts.dev,
  };
}

function starterFiles(script: string): Files {
  // npm leaves a file named .gitignore out of a package.
  const names: Record<string, string> = { gitignore: ".gitignore", "build.ts": script };
  const files = [...readFolder(join(OWN, "dist/starter"))];
  return new Map(files.map(([path, data]) => [names[path] ?? path, String(data).replaceAll("build.ts", script)]));
}

function scriptsFor(script: string): Record<"build" | "dev" | "typecheck", string> {
  return { build: `node ${script}`, dev: `node ${script} --watch`, typecheck: "tsc" };
}

function completed(manifest: Manifest, script: string, tessen: string | undefined): Manifest {
  const own = readManifest(OWN);
  const tools = ["@types/node", "typescript"]
    .filter((name) => !specifierIn(manifest, name))
    .map((name) => [name, specifierIn(own, name) ?? "latest"]);
  return {
    ...manifest,
    ...(script === "build.ts" && { type: "module" }),
    // Spread twice, so that the user's scripts keep both their places and their commands.
    scripts: { ...manifest.scripts, ...scriptsFor(script), ...manifest.scripts },
    ...(tessen && { dependencies: { ...manifest.dependencies, tessen } }),
    devDependencies: { ...manifest.devDependencies, ...Object.fromEntries(tools) },
  };
}

/** Keeps the indent and the line ends of a file that is there. */
function writeManifest(file: string, manifest: Manifest): void {
  const before = existsSync(file) ? readFileSync(file, "utf8") : "";
  const text = `${JSON.stringify(manifest, null, /^[ \t]+/m.exec(before)?.[0] ?? 2)}\n`;
  writeFileSync(file, before.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
}

function hasScripts(folder: string): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((entry) =>
    entry.isDirectory()
      ? !["node_modules", ".git"].includes(entry.name) && hasScripts(join(folder, entry.name))
      : /\.[jt]sx?$/.test(entry.name),
  );
}

function packageName(folder: string): string {
  const words =
    basename(folder)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = words.join("-");
  return name === "" || name === "tessen" ? "site" : name;
}
