import type { Blobs } from "./cache/blobs.ts";
import type { Shelf } from "./cache/shelf.ts";
import type { Listener } from "./events.ts";
import type { Mode } from "./graph/context.ts";
import type { Graph } from "./graph/graph.ts";
import type { Task } from "./graph/task.ts";
import type { Domain } from "./run/domain.ts";
import type { Ledger } from "./schedule/ledger.ts";

/** What an engine is for. All paths are absolute. */
export interface EngineOptions {
  readonly graph: Graph;
  readonly domain: Domain;
  /** Tells the sites of one script apart. */
  readonly id: string;
  readonly root: string;
  /** A folder for this site alone. */
  readonly cache: string;
  readonly script: string | undefined;
  /** The folders that never hold sources. */
  readonly skipped: readonly string[];
  /** The domain's own settings, for `Effects.setting`. */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly threads: number;
  readonly trusted: boolean;
  /** Seconds that one unit may take, and that a build waits for another. */
  readonly timeout: number;
}

/** What one build is to do. */
export interface BuildRequest {
  readonly data: unknown;
  readonly mode: Mode;
  readonly port?: number | undefined;
  /** Only these tasks, with what they need. Nothing is deleted from the cache. */
  readonly targets?: readonly Task[] | undefined;
  readonly force?: boolean | undefined;
  readonly verify?: boolean | undefined;
  readonly threads?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  /** The absolute paths of the files and folders at which something happened. Without it, anything may have. */
  readonly changed?: readonly string[] | undefined;
  /** Skips background tasks. A full build with `changed: []` then continues this one. */
  readonly foreground?: boolean | undefined;
  /** Continues the last foreground build even though `changed` names paths: volatile tasks do not run again. */
  readonly continues?: boolean | undefined;
  readonly listen?: Listener | undefined;
}

/** A build whose tasks have succeeded, while it still holds the cache. */
export interface Finished {
  readonly blobs: Blobs;
  readonly signal: AbortSignal;
  /** The artifacts of the tasks that were built. A build of the whole graph gets the last one's ledger, updated. */
  ledger(): Ledger;
  /** Gives a chore to each worker, starting them if need be. One that dies answers `undefined`. */
  assist(chore: unknown): Promise<unknown>[];
  /** Records of the caller's own, saved with the build's. */
  shelf<T>(name: string): Shelf<T>;
  /** A task's result with all its bodies loaded; that of a `Many` as a Map. */
  value(task: Task): unknown;
}
