// npm run bench -- [--posts FOLDER] [--count 10000] [--runs 3] [--only plain,watch,…] [--chart FILE.svg] [--keep]
// Needs Hugo and GNU time. docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chart, table } from "./report.ts";
import { ELEVENTY, type Sample } from "./site.ts";
import { SUITES } from "./suites.ts";

const { values } = parseArgs({
  options: {
    posts: { type: "string" },
    count: { type: "string", default: "10000" },
    runs: { type: "string", default: "3" },
    only: { type: "string", default: Object.keys(SUITES).join() },
    chart: { type: "string" },
    keep: { type: "boolean" },
  },
});
const suites = values.only.split(",").map((name) => {
  const suite = SUITES[name];
  if (!suite) throw new Error(`There is no suite "${name}". Choose from: ${Object.keys(SUITES).join(", ")}`);
  return suite;
});

const version = (program: string, ...args: string[]): string =>
  /\d+\.\d+\.\d+/.exec(execFileSync(program, args, { encoding: "utf8" }))?.[0] ?? "unknown";
const tools = `Node ${process.versions.node}, Hugo ${version("hugo", "version")}, Eleventy ${version(process.execPath, ELEVENTY, "--version")}`;
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}; ${tools}\n`);

const work = mkdtempSync(join(tmpdir(), "tessen-bench-"));
const results = new Map<string, Sample[]>();
const count = Number(values.count);

function record(name: string, ...samples: Sample[]): void {
  results.set(name, [...(results.get(name) ?? []), ...samples]);
  console.error(`${name}: ${samples.map(({ ms }) => Math.round(ms)).join(", ")} ms`);
}

try {
  for (const suite of suites) await suite({ work, source: values.posts, count, runs: Number(values.runs), record });
} finally {
  console.log(`\n${table(results)}`);
  if (values.keep) console.error(`The sites are in ${work}`);
  else rmSync(work, { recursive: true, force: true });
}
if (values.chart)
  writeFileSync(values.chart, chart(results, `Building ${count.toLocaleString("en")} posts (shorter is better)`));
