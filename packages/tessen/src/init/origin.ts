import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { type Files, pathFrom, readFolder, readManifest, specifierIn } from "./files.ts";

/** How a new site depends on Tessen. */
export interface Dependency {
  /** For its package.json. */
  readonly specifier: string;
  /** What it has to hold for that specifier to work. */
  readonly files?: Files;
}

const LOCAL = /^(?:file:|link:|(?=[./\\]|[a-z]:[/\\]))(.+)/i;
const WORKSPACE_ONLY = /^(?:workspace|catalog):/;

/** A dependency on the Tessen in the folder `own` that works from `site`, going by how that copy was installed. */
export function dependencyOn(own: string, site: string): Dependency {
  const modules = own.indexOf(`${sep}node_modules${sep}`);
  if (modules === -1) return { specifier: `file:${pathFrom(site, own)}` };

  const installer = own.slice(0, modules + 1);
  const specifier = specifierIn(readManifest(installer), "tessen");
  if (specifier === undefined || WORKSPACE_ONLY.test(specifier)) return copyOf(own);
  const path = LOCAL.exec(specifier)?.[1];
  if (path === undefined) return { specifier };

  const source = resolve(installer, path);
  if (!existsSync(source)) return copyOf(own);
  if (statSync(source).isDirectory()) return { specifier: `file:${pathFrom(site, source)}` };
  // A tarball tends to lie among the downloads. With its own copy, the site installs wherever it is cloned.
  const tarball = `vendor/tessen-${readManifest(own)?.version}.tgz`;
  return { specifier: `file:${tarball}`, files: new Map([[tarball, readFileSync(source)]]) };
}

/** For a copy whose origin is unknown or gone, such as a global one. */
function copyOf(own: string): Dependency {
  // npm would run a linked package's `prepare`, which needs the sources.
  const manifest = { ...readManifest(own), scripts: undefined, devDependencies: undefined };
  const files: Files = new Map([["vendor/tessen/package.json", `${JSON.stringify(manifest, null, 2)}\n`]]);
  for (const [path, data] of readFolder(join(own, "dist"))) files.set(`vendor/tessen/dist/${path}`, data);
  if (existsSync(join(own, "LICENSE"))) files.set("vendor/tessen/LICENSE", readFileSync(join(own, "LICENSE")));
  return { specifier: "file:vendor/tessen", files };
}
