import { parseArgs } from "node:util";
import { BuildError, type Frozen, type Many, messageOf, type One } from "@tessen/engine";
import type { Pipeline } from "@tessen/site/pipeline";
import { Diagnostics } from "./diagnostics.ts";

/** Options of one build. */
export interface BuildOptions {
  /** Tasks or groups to build, with just what they need. Nothing is deleted from `dist` or the cache. */
  readonly only?: string | readonly string[] | undefined;
  /** Runs everything, whatever the cache holds. */
  readonly force?: boolean | undefined;
  /** Runs everything again in another order, and fails for each task whose result differs. */
  readonly verify?: boolean | undefined;
  /** Abandons the build. Finished work is kept, and `dist` stays as it was. */
  readonly signal?: AbortSignal | undefined;
}

/** `data` may be left out where `G` allows `undefined`. */
type WithData<G, Rest extends unknown[] = []> = undefined extends G ? [data?: G, ...Rest] : [data: G, ...Rest];

/** A finished Blueprint. */
export class Website<G = undefined> {
  readonly #pipeline: Pipeline;

  /** @internal */
  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  /** Builds once and prints nothing. Calling it again is incremental. Rejects with a BuildError if a task fails. */
  build(...[data, options]: WithData<G, [options?: BuildOptions]>): Promise<Diagnostics> {
    return this.#build(data, options ?? {});
  }

  /** One handle's value, a `Many` as a Map. Runs only what it needs, and writes nothing to `dist`. */
  resolve<T>(handle: One<T>, ...data: WithData<G>): Promise<Frozen<T>>;
  resolve<T>(handle: Many<T>, ...data: WithData<G>): Promise<Map<string, Frozen<T>>>;
  async resolve(handle: unknown, data?: unknown): Promise<unknown> {
    await this.#pipeline.serveIfWorker();
    return this.#pipeline.resolve(handle, { data, mode: "build" });
  }

  /** The command line: parses flags, reports, and sets the exit code. */
  async run(...[data]: WithData<G>): Promise<void> {
    await this.#pipeline.serveIfWorker();
    const flag = { type: "boolean" } as const;
    const options = {
      json: flag,
      force: flag,
      verify: flag,
      only: { type: "string" },
      threads: { type: "string" },
    } as const;
    const { json, threads, ...rest } = parseArgs({ options }).values;
    try {
      const diagnostics = await this.#build(data, rest, threads === undefined ? undefined : Number(threads));
      if (json) console.log(JSON.stringify(diagnostics));
    } catch (error) {
      if (json && error instanceof BuildError) console.log(JSON.stringify({ failures: error.failures }));
      console.error(messageOf(error));
      process.exitCode = 1;
    }
  }

  async #build(data: unknown, { only, ...options }: BuildOptions, threads?: number): Promise<Diagnostics> {
    await this.#pipeline.serveIfWorker();
    const start = performance.now();
    const diagnostics = new Diagnostics(this.#pipeline.tasks.map((task) => task.name));
    const listen = diagnostics.record.bind(diagnostics);
    await this.#pipeline.build({
      ...options,
      only: typeof only === "string" ? [only] : only,
      data,
      mode: "build",
      threads,
      listen,
    });
    diagnostics.ms = performance.now() - start;
    return diagnostics;
  }
}
