import { availableParallelism } from "node:os";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { TessenError } from "@tessen/engine";

/** The options of a Blueprint. */
export interface BlueprintOptions {
  /** `import.meta.url` of the site's script. Turns on threads, and the reuse of your own tasks across runs. */
  readonly script?: string | URL | undefined;
  /** What all paths and patterns are relative to. Default: the script's folder, else the working folder. */
  readonly root?: string | URL | undefined;
  /** The output folder. Default: `"dist"`. */
  readonly dist?: string | undefined;
  /** The cache folder. Default: `".cache/tessen"`. */
  readonly cache?: string | undefined;
  /** Where the site is served, path included. */
  readonly url?: string | URL | undefined;
  /** `1` keeps all work on the main thread. Default: the available cores. */
  readonly threads?: number | undefined;
  /** `"trusted"` reuses results even where the script goes round `ctx`. Default: `"checked"`. */
  readonly reuse?: "checked" | "trusted" | undefined;
  /** Seconds that one callback may wait, and that a build waits for another in its folder. Default: 600. */
  readonly timeout?: number | undefined;
}

/** The options, checked and with their defaults. Paths are absolute. */
export interface Settings {
  readonly script: string | undefined;
  readonly root: string;
  readonly dist: string;
  readonly cache: string;
  /** It ends in a slash. */
  readonly url: string | undefined;
  /** The path of `url`: `"/"` or `"/blog/"`. */
  readonly base: string;
  readonly threads: number;
  readonly trusted: boolean;
  readonly timeout: number;
}

export function settingsOf(options: BlueprintOptions): Settings {
  const { threads = availableParallelism(), reuse = "checked", timeout = 600 } = options;
  checkThreads(threads);
  if (reuse !== "checked" && reuse !== "trusted") throw badOption("reuse", '"checked" or "trusted"', reuse);
  if (!(timeout > 0)) throw badOption("timeout", "a number of seconds", timeout);
  const script = options.script === undefined ? undefined : resolve(pathOf(options.script));
  const home = script === undefined ? process.cwd() : dirname(script);
  const root = resolve(home, pathOf(options.root ?? "."));
  const url = options.url === undefined ? undefined : siteUrl(String(options.url));
  return {
    script,
    root,
    dist: resolve(root, options.dist ?? "dist"),
    cache: resolve(root, options.cache ?? ".cache/tessen"),
    url,
    base: baseOf(url),
    threads,
    trusted: reuse === "trusted",
    timeout,
  };
}

export function checkThreads(threads: number): void {
  if (!Number.isInteger(threads) || threads < 1) throw badOption("threads", "a whole number from 1", threads);
}

export function baseOf(url: string | undefined): string {
  return url === undefined ? "/" : url.slice(url.indexOf("/", "https://".length));
}

function pathOf(place: string | URL): string {
  return place instanceof URL || place.startsWith("file:") ? fileURLToPath(place) : place;
}

function siteUrl(text: string): string {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw badOption("url", 'an address such as "https://example.org/blog/"', text);
  }
  return `${url.origin}${url.pathname.replaceAll("'", "%27").replace(/\/*$/, "/")}`;
}

function badOption(name: string, expected: string, found: unknown): TessenError {
  return new TessenError("bad-option", `The option ${name} must be ${expected}, but is ${JSON.stringify(found)}`);
}
