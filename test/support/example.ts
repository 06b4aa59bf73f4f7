import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { checkout, project } from "./project.ts";

/** A copy of a site in examples/ that a test may edit. */
export function example(name, packages = []) {
  const site = project({}, packages);
  const filter = (source) => !["node_modules", "dist", ".cache"].includes(basename(source));
  cpSync(join(checkout, "examples", name), site.root, { recursive: true, filter });
  return site;
}

/** The keys of the units of a task that ran. */
export function keysRun(diagnostics, task) {
  return diagnostics.runs.flatMap((run) => (run.task === task ? [run.key] : [])).sort();
}
