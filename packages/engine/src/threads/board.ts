import type { Job } from "../run/host.ts";

/** Jobs that any thread may claim. Claims go through shared memory, so a busy main thread holds no worker up. */
export interface Board {
  readonly id: number;
  readonly jobs: readonly Job[];
  /** The next free job, then for each job the thread that claimed it. */
  readonly claims: Int32Array;
  readonly postedAt: number;
  /** `fresh` is for a worker alone, whose module state no callback has touched yet. */
  where: "any" | "main" | "fresh";
  /** Its jobs may wait for each other. */
  readonly isTangled: boolean;
}

export function newClaims(jobs: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * (jobs + 1)));
}

/** The index of a job that is now this thread's, if any is left. */
export function claim(board: Board, thread: number): number | undefined {
  const index = Atomics.add(board.claims, 0, 1);
  if (index >= board.jobs.length) return undefined;
  Atomics.store(board.claims, index + 1, thread);
  return index;
}

export function claimedBy(board: Board, index: number): number {
  return Atomics.load(board.claims, index + 1);
}

export function unclaimed(board: Board): number {
  return Math.max(0, board.jobs.length - Atomics.load(board.claims, 0));
}

/** Leaves nothing to claim. */
export function withdraw(board: Board): void {
  Atomics.store(board.claims, 0, board.jobs.length);
}

/** How ready a worker is: it has to load the script, to fetch this build's results, or nothing. */
export type Warmth = "cold" | "loaded" | "working";

/** Whether the work left on a board would repay what it costs a worker to join. */
export function worthJoining(board: Board, warmth: Warmth, now: number): boolean {
  const left = unclaimed(board);
  if (left === 0) return false;
  if (warmth === "working" || board.where === "fresh") return true;
  const age = now - board.postedAt;
  if (warmth === "loaded") return left >= 200 || age >= 50;
  const projectedMs = (age * left) / Math.max(1, board.jobs.length - left);
  // The first jobs are slow while they load their libraries, which says little about a short list.
  const isLong = left >= 50 ? age >= 100 : age >= 250;
  return left >= 1000 || (isLong && projectedMs >= 200);
}
