import { project } from "./project.ts";

/** A whole build.ts around `code`, which has `site` and `Output`. Its first line is the script's line 3. */
export function scriptOf(code, options = {}) {
  return `import { Blueprint, Output } from "tessen"; import { isMainThread } from "node:worker_threads";
const site = new Blueprint({ script: import.meta.url, ...${JSON.stringify(options)} });
${code}
await site.finish().run();
`;
}

/** A project with such a script. */
export function siteOf(code, files = {}, options = {}) {
  return project({ "build.ts": scriptOf(code, options), ...files });
}

/**
 * The code of a map over the numbers below `count`. With `slowMain`, the main thread sleeps through its items, so a
 * worker takes part however busy the machine is.
 */
export function sharedMap(name, count, callback, slowMain = true) {
  const pause = slowMain ? "if (isMainThread) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);" : "";
  return `site.task("${name}")
    .each(site.task("${name}-items").spread(() => Array.from({ length: ${count} }, (_, n) => [String(n), n])))
    .map((ctx, n) => { ${pause} return (${callback})(ctx, n); })`;
}
