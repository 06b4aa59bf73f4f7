import { availableParallelism } from "node:os";

// libuv has four threads for all of sharp's work and for the file system's.
const MAX_JOBS = Math.min(4, availableParallelism());
const MAX_PIXELS = 64_000_000;

interface Job {
  readonly pixels: number;
  readonly start: () => void;
}

const running = new Set<Job>();
const waiting: Job[] = [];

/** Runs `work` in its turn, when this thread has room to decode so many pixels. A huge image runs alone. */
export async function queued<T>(pixels: number, work: () => Promise<T>): Promise<T> {
  const { promise: turn, resolve: start } = Promise.withResolvers<void>();
  const job = { pixels, start };
  waiting.push(job);
  admit();
  await turn;
  try {
    return await work();
  } finally {
    running.delete(job);
    admit();
  }
}

function admit(): void {
  for (let next = waiting[0]; next && hasRoomFor(next); next = waiting[0]) {
    waiting.shift();
    running.add(next);
    next.start();
  }
}

function hasRoomFor(job: Job): boolean {
  const pixels = [...running].reduce((sum, other) => sum + other.pixels, job.pixels);
  return running.size === 0 || (running.size < MAX_JOBS && pixels <= MAX_PIXELS);
}
