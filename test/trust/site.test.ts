import { cpSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { watching } from "../../packages/tessen/test/support.ts";
import { checkout, project } from "../support/project.ts";
import { runs } from "./histories.ts";
import { AuthoredSite, siteHistory } from "./site-histories.ts";

const LONG = { timeout: 4 * 3600_000 };
const FIRST_STEP = { changes: [], threads: 2 };

async function outcomeOf(site, threads) {
  const { stdout, stderr } = await site.run(["--json", "--threads", String(threads)]);
  expect(stdout, stderr).not.toBe("");
  return { ...JSON.parse(stdout), dist: site.snapshot() };
}

async function inCleanCopy(site, build) {
  const clean = site.copy();
  try {
    return await build(clean);
  } finally {
    clean.dispose();
  }
}

const described = (problems) =>
  problems.map(({ code, file, line, message }) => `${code} ${file}:${line} ${message}`).sort();

/** Builds in a new process, and holds the result against a clean build's. */
async function expectCleanBuild(site, threads, seen) {
  const before = site.snapshot();
  const [clean, outcome] = await Promise.all([
    inCleanCopy(site, (copy) => outcomeOf(copy, 1)),
    outcomeOf(site, threads),
  ]);
  const failed = clean.failures.length > 0;
  expect(described(outcome.failures)).toEqual(described(clean.failures));
  expect(described(outcome.warnings)).toEqual(described(clean.warnings));
  expect(outcome.dist, "dist").toEqual(failed ? before : clean.dist);
  seen[failed ? "failedBuilds" : "builds"]++;
  seen.runsOnWorkers += outcome.runs.filter(({ thread }) => thread > 0).length;

  site.touch();
  const repeat = await outcomeOf(site, threads);
  expect(described(repeat.failures)).toEqual(described(clean.failures));
  expect(repeat.runs.filter((run) => !run.failed)).toEqual([]);
  expect([...repeat.written, ...repeat.removed]).toEqual([]);
}

async function inProcesses(site, steps, seen) {
  for (const step of [FIRST_STEP, ...steps]) {
    site.apply(step);
    await expectCleanBuild(site, step.threads, seen);
  }
}

const watch = (site, threads) => watching(site, ["--port", "0", "--json", "--threads", String(threads)]);
const reportsOf = (server) => server.output.stdout.split("\n").slice(0, -1).map(JSON.parse);

const checkedLinks = ({ tasks }) => tasks.some(({ name, ran, reused }) => name === "links" && ran + reused > 0);
const brokenLinks = (report) => described(report.warnings.filter(({ task }) => task?.startsWith("links")));

/** Drafts and source maps set watch mode apart, so its clean build is the first one of a new watch mode. */
async function firstWatchOutcomeOf(site) {
  const server = await watch(site, 1);
  const last = () => reportsOf(server).find((report) => report.failures.length > 0 || checkedLinks(report));
  await expect.poll(last).toBeDefined();
  await server.stop();
  return { ...last(), dist: site.snapshot() };
}

/** Saves a file of no consequence, and returns how many builds were reported once that is in dist. */
async function tick(site, server) {
  const since = reportsOf(server).length;
  site.write("static/tick", String(performance.now()));
  const found = () => reportsOf(server).findLastIndex(({ written }) => written.includes("tick"));
  await expect.poll(found, { interval: 10 }).toBeGreaterThanOrEqual(since);
  return found() + 1;
}

/** Waits, with no further save, until watch mode shows what a clean build gives. */
async function expectCleanWatch(site, server, seen) {
  const clean = await inCleanCopy(site, firstWatchOutcomeOf);
  await expect.poll(() => described(reportsOf(server).at(-1).failures)).toEqual(described(clean.failures));
  if (clean.failures.length > 0) return seen.failedRebuilds++;
  await expect.poll(() => site.snapshot(), { message: "dist" }).toEqual(clean.dist);
  // After a restart, a link check that reuses everything and finds nothing makes no report.
  const lastCheck = () => reportsOf(server).findLast(checkedLinks) ?? { warnings: [] };
  await expect.poll(() => brokenLinks(lastCheck())).toEqual(brokenLinks(clean));
  seen.rebuilds++;

  const since = await tick(site, server);
  site.touch();
  await tick(site, server);
  const repeated = reportsOf(server)
    .slice(since)
    .flatMap((report) => report.runs);
  expect(repeated.filter(({ task, key }) => key !== "static/tick" && !task.startsWith("links"))).toEqual([]);
}

async function inWatchMode(site, steps, seen) {
  let server = null;
  try {
    for (const step of [FIRST_STEP, ...steps]) {
      // Neither dist nor the cache is watched, so they are lost while watch mode is off.
      if (server && step.changes.some(([name]) => name === "restart" || name === "lose")) {
        await server.stop();
        server = null;
      }
      site.apply(step);
      server ??= await watch(site, step.threads);
      await expectCleanWatch(site, server, seen);
    }
  } finally {
    await server?.stop();
  }
  await expectCleanBuild(site, 2, seen);
}

/** Checks the histories, and returns counts of what they came across. */
async function check(follow, parameters) {
  const seen = { histories: 0, builds: 0, failedBuilds: 0, rebuilds: 0, failedRebuilds: 0, runsOnWorkers: 0 };
  const property = fc.asyncProperty(siteHistory, async (steps) => {
    const site = new AuthoredSite();
    try {
      await follow(site, steps, seen);
      seen.histories++;
    } finally {
      site.dispose();
    }
  });
  await fc.assert(property, parameters);
  return seen;
}

test(
  "after any history, a site with the real loaders is what a clean build gives, and a repeat runs nothing",
  LONG,
  async () => {
    const seen = await check(inProcesses, runs("TESSEN_SITE_HISTORIES", 1));
    console.info(JSON.stringify(seen));
    expect(seen.builds).toBeGreaterThan(0);
  },
);

test("the same holds in watch mode, and for a build after it", LONG, async () => {
  const seen = await check(inWatchMode, runs("TESSEN_WATCH_HISTORIES", 1));
  console.info(JSON.stringify(seen));
  expect(seen.rebuilds).toBeGreaterThan(0);
});

/** The folder of a copy of the built package, with one piece of its code replaced. */
function sabotaged(rule, replacement) {
  const copy = project();
  copy.remove("node_modules");
  copy.link("node_modules", join(checkout, "node_modules"));
  for (const name of ["package.json", "dist"]) cpSync(join(checkout, name), copy.path(name), { recursive: true });
  const chunks = copy.files().filter((file) => rule.test(copy.read(`dist/${file}`)));
  expect(chunks).toHaveLength(1);
  copy.write(`dist/${chunks[0]}`, copy.read(`dist/${chunks[0]}`).replace(rule, replacement));
  return copy.root;
}

test("the property fails if the engine ignores a change in the bodies that a task read", LONG, async () => {
  const rule = /(function ownChange\(.*\n.*=> )(current\w*\.of\(withKey\((\w+))/;
  const broken = sabotaged(rule, '$1$3[0] !== "body" && $2');
  let counts = null;
  const withBrokenEngine = (site, steps, seen) => {
    counts = seen;
    site.remove("node_modules/tessen");
    site.link("node_modules/tessen", broken);
    return inProcesses(site, steps, seen);
  };

  const checked = check(withBrokenEngine, { numRuns: 20, seed: 1, endOnFailure: true });

  await expect(checked).rejects.toMatchObject({ cause: { name: "AssertionError" } });
  // The copy does build: only a later change shows its fault.
  expect(counts.builds).toBeGreaterThan(0);
});
