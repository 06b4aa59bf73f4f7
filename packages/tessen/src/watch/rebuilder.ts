import { type BuildEvent, type Failure, systemCode } from "@tessen/engine";
import type { Pipeline } from "@tessen/site/pipeline";
import { failuresOf, plainFailure } from "../report/failures.ts";
import { TaskGraph } from "../report/graph.ts";
import type { GraphTask } from "../report/tasks.ts";
import { Watcher } from "./watcher.ts";

/** Pages are built to the end, so that steady typing still shows results, unless that takes longer than this. */
const PATIENCE_MS = 1000;
/** Once pages are written, the browser gets the machine to itself for this long, and a quick next edit finds nothing in its way. */
const RESPITE_MS = 150;

/** Why a build ran. A `recheck` looks where an event may have been missed. Only `background` runs every task. */
export type Occasion = "start" | "edit" | "recheck" | "background";

/** What a Rebuilder tells its session. It is plain data, since the two may be in different processes. */
export type Report =
  | { readonly type: "loaded"; readonly dist: string; readonly base: string; readonly codeFiles: readonly string[] }
  | { readonly type: "events"; readonly events: readonly BuildEvent[] }
  | { readonly type: "aborted" }
  | {
      readonly type: "built";
      readonly occasion: Occasion;
      readonly tasks: readonly GraphTask[];
      readonly failures: readonly Failure[];
      readonly ms: number;
    }
  | { readonly type: "problem"; readonly message: string }
  | { readonly type: "idle" };

/** What every build of a session is given. */
export interface RebuildOptions {
  readonly data: unknown;
  readonly port: number;
  readonly only?: readonly string[] | undefined;
  /** Applies to the first build alone: its pages, and its background tasks whenever they get to run. */
  readonly force?: boolean | undefined;
  readonly threads?: number | undefined;
}

/** Builds a site again whenever something that it read changes: first the pages, then the background tasks. */
export class Rebuilder {
  readonly #pipeline: Pipeline;
  readonly #options: RebuildOptions;
  readonly #report: (report: Report) => void;
  readonly #watcher: Watcher;
  readonly #stopped: Promise<void>;
  #followed = -1;
  /** When the background tasks are to run, if they have to. */
  #backgroundAt: number | undefined;
  #hasRunBackground = false;
  #closed = false;
  #running: { controller: AbortController; yieldsAt: number; timer?: NodeJS.Timeout } | undefined;
  #wake = (): void => {};

  constructor(pipeline: Pipeline, options: RebuildOptions, report: (report: Report) => void) {
    const { root, dist, cache, base } = pipeline.settings;
    this.#pipeline = pipeline;
    this.#options = options;
    this.#report = report;
    this.#watcher = new Watcher({
      root,
      ignored: [dist, cache],
      onChange: () => this.#giveWay(),
      onProblem: (message) => report({ type: "problem", message }),
    });
    report({ type: "loaded", dist, base, codeFiles: pipeline.codeFiles() });
    this.#stopped = this.#loop();
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#running?.controller.abort();
    this.#wake();
    await this.#stopped;
    await Promise.all([this.#watcher.close(), this.#pipeline.close()]);
  }

  async #loop(): Promise<void> {
    await this.#build("start", undefined);
    while (!this.#closed) {
      if (this.#watcher.reshaped || this.#followed !== this.#pipeline.inputsRevision) {
        this.#followed = this.#pipeline.inputsRevision;
        await this.#watcher.follow(this.#pipeline.inputs());
      } else if (this.#watcher.due) {
        const { paths, certain } = this.#watcher.take();
        await this.#build(certain ? "edit" : "recheck", paths);
      } else if (this.#backgroundAt === undefined) {
        this.#report({ type: "idle" });
        await this.#sleep(undefined);
      } else if (performance.now() < this.#backgroundAt) {
        await this.#sleep(this.#backgroundAt - performance.now());
      } else {
        await this.#build("background", []);
      }
    }
  }

  async #build(occasion: Occasion, changed: readonly string[] | undefined): Promise<void> {
    const start = performance.now();
    const controller = new AbortController();
    this.#running = { controller, yieldsAt: occasion === "background" ? start : start + PATIENCE_MS };
    let failures: readonly Failure[] = [];
    try {
      await this.#pipeline.build({
        ...this.#options,
        mode: "watch",
        force: this.#options.force && (occasion === "start" || (occasion === "background" && !this.#hasRunBackground)),
        changed,
        foreground: occasion !== "background",
        continues: occasion === "recheck",
        signal: controller.signal,
        listen: (event) => this.#report({ type: "events", events: [event] }),
      });
    } catch (error) {
      if (controller.signal.aborted && systemCode(error) === "aborted") {
        this.#report({ type: "aborted" });
        return;
      }
      failures = failuresOf(error).map(plainFailure);
    } finally {
      clearTimeout(this.#running.timer);
      this.#running = undefined;
    }
    const { tasks } = new TaskGraph(this.#pipeline);
    const end = performance.now();
    this.#hasRunBackground ||= occasion === "background";
    const isDone = occasion === "background" || failures.length > 0;
    this.#backgroundAt = isDone ? undefined : end + RESPITE_MS;
    this.#report({ type: "built", occasion, tasks, failures, ms: end - start });
  }

  /** Until the time is up, a file changes or this is closed. */
  async #sleep(ms: number | undefined): Promise<void> {
    const { promise, resolve } = Promise.withResolvers<void>();
    const timer = ms === undefined ? undefined : setTimeout(resolve, ms);
    this.#wake = resolve;
    await promise;
    clearTimeout(timer);
  }

  #giveWay(): void {
    this.#wake();
    const running = this.#running;
    if (!running) return;
    const wait = running.yieldsAt - performance.now();
    if (wait <= 0) running.controller.abort();
    else running.timer ??= setTimeout(() => running.controller.abort(), wait);
  }
}
