import { AsyncLocalStorage } from "node:async_hooks";
import type { Blob } from "../cache/blob.ts";
import type { Source } from "../events.ts";
import { UNSETTLED } from "../fingerprint.ts";
import type { Read } from "../results/trace.ts";
import type { Artifact, Share } from "../results/unit.ts";

/** What one running unit has read and done so far. */
export class Recorder {
  readonly startedAt: number = Date.now();
  readonly reads: Map<string, Read> = new Map();
  readonly artifacts: Artifact[] = [];
  readonly shares: Share[] = [];
  readonly warnings: string[] = [];
  /** The bodies that it has loaded. */
  readonly bodies: Map<Blob, unknown> = new Map();
  /** Its requires and fetches that have no answer yet. */
  readonly waits: Set<Promise<unknown>> = new Set();
  /** When it last had no such thing to wait for. */
  busySince: number = this.startedAt;
  /** Set when the run is void, even if the callback catches the error that says so. */
  spoiled: "needs-main" | "damaged" | undefined;
  /** Ends the run with this error, whatever the callback is waiting for. */
  abandon: (error: unknown) => void = () => {};

  read(source: Source, fingerprint: string): void {
    const id = source.join("\0");
    const seen = this.reads.get(id)?.[1] ?? fingerprint;
    // A file that changed between two reads has no one fingerprint.
    this.reads.set(id, [source, seen === fingerprint ? fingerprint : UNSETTLED]);
  }

  /** Records a read whose fingerprint comes later. It keeps its place, because reads are checked in order. */
  async readLater<T extends { readonly fingerprint: string }>(source: Source, answer: Promise<T>): Promise<T> {
    const id = source.join("\0");
    this.reads.set(id, [source, UNSETTLED]);
    this.waits.add(answer);
    try {
      const result = await answer;
      this.reads.set(id, [source, result.fingerprint]);
      return result;
    } finally {
      this.waits.delete(answer);
      this.busySince = Date.now();
    }
  }
}

const ambient = new AsyncLocalStorage<Recorder>();

/** The units that are running on this thread. It decides whose read a read is. */
export class Tracking {
  readonly running: Set<Recorder> = new Set();
  /** Grows with every read, which shows whether some step has made one. */
  count = 0;

  run<T>(recorder: Recorder, action: () => T): T {
    this.running.add(recorder);
    return ambient.run(recorder, action);
  }

  /**
   * `owner` is the unit that was handed the `ctx` or the Tracker in use. If it has ended, a live value has carried
   * that object to another unit.
   */
  current(owner?: Recorder): Recorder | undefined {
    if (owner && this.running.has(owner)) return owner;
    const recorder = ambient.getStore();
    return recorder && this.running.has(recorder) ? recorder : undefined;
  }

  read(source: Source, fingerprint: string, owner?: Recorder): void {
    this.count++;
    for (const recorder of this.#suspects(owner)) recorder.read(source, fingerprint);
  }

  spoil(reason: Recorder["spoiled"], owner?: Recorder): void {
    for (const recorder of this.#suspects(owner)) recorder.spoiled = reason;
  }

  /** A library may call back outside any unit's context. Charging all of them costs work, but never a stale result. */
  #suspects(owner: Recorder | undefined): Iterable<Recorder> {
    const recorder = this.current(owner);
    return recorder ? [recorder] : this.running;
  }
}
