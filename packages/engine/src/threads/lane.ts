import { setImmediate as nextTurn } from "node:timers/promises";
import type { Job } from "../run/host.ts";
import { Recorder } from "../run/recorder.ts";
import type { Outcome, Runner } from "../run/runner.ts";
import { type Board, claim, unclaimed } from "./board.ts";
import type { Finished } from "./messages.ts";

/** How many async callbacks of one board wait at once on a thread. It bounds open files and memory. */
const IN_FLIGHT = 16;
/** A thread answers messages at least this often between jobs. */
const TURN_MS = 5;

export interface LaneOwner {
  readonly thread: number;
  mayJoin(board: Board): boolean;
  /** What these jobs stored can be read by any thread. */
  finished(jobs: readonly Finished[]): void;
}

/** One thread's work: it claims jobs from boards and runs them. */
export class Lane {
  readonly #runner: Runner;
  readonly #owner: LaneOwner;
  readonly #boards = new Map<Board, Set<Recorder>>();
  readonly #watchdog: NodeJS.Timeout;
  #resume: (() => void) | undefined;
  #pause: NodeJS.Timeout | undefined;
  #isPumping = false;
  #isClosed = false;
  #finished: Finished[] = [];

  constructor(runner: Runner, owner: LaneOwner) {
    this.#runner = runner;
    this.#owner = owner;
    this.#watchdog = setInterval(() => runner.abandon("slow"), 250).unref();
  }

  add(board: Board): void {
    this.#boards.set(board, new Set());
    this.wake();
  }

  /** Looks for a job again. */
  wake(): void {
    this.#resume?.();
    if (!this.#isPumping) void this.#pump();
  }

  /** Ends whatever is still running. */
  close(): void {
    clearInterval(this.#watchdog);
    this.#isClosed = true;
    this.#boards.clear();
    const { running } = this.#runner.reader.tracking;
    for (const recorder of running) recorder.abandon(new Error("The build has ended"));
    running.clear();
  }

  readonly #endPause = (): void => {
    this.#pause = undefined;
    this.wake();
  };

  async #pump(): Promise<void> {
    this.#isPumping = true;
    let turnEnds = performance.now() + TURN_MS;
    while (this.#startOne()) {
      // An async callback may still burn this thread, so it gets a moment to, before the next is taken from the others.
      this.#pause ??= setTimeout(this.#endPause, 1);
      await new Promise<void>((resolve) => {
        this.#resume = resolve;
      });
      if (performance.now() < turnEnds) continue;
      await nextTurn();
      turnEnds = performance.now() + TURN_MS;
    }
    this.#isPumping = false;
  }

  /** The smallest board goes first: something is likely to wait for it, and the others can be shared. */
  #startOne(): boolean {
    let best: Board | undefined;
    for (const [board, running] of this.#boards) {
      if (unclaimed(board) === 0) this.#boards.delete(board);
      else if (
        board.jobs.length < (best?.jobs.length ?? Infinity) &&
        hasRoom(board, running) &&
        this.#owner.mayJoin(board)
      ) {
        best = board;
      }
    }
    if (!best) return false;
    const index = claim(best, this.#owner.thread);
    if (index === undefined) return this.#startOne();
    void this.#run(best, index, this.#boards.get(best) as Set<Recorder>);
    return true;
  }

  async #run(board: Board, index: number, running: Set<Recorder>): Promise<void> {
    const recorder = new Recorder();
    running.add(recorder);
    const outcome = await this.#runner.run(board.jobs[index] as Job, recorder);
    running.delete(recorder);
    // After one live value, the rest of a map would most likely run twice as well.
    if ("spoiled" in outcome.ending && this.#owner.thread > 0 && board.where !== "fresh") this.#boards.delete(board);
    this.#finished.push([board.id, index, outcome]);
    // Nothing waits for one item of a map, so those of a turn share a write and a message.
    if (board.isTangled || unclaimed(board) === 0) this.#deliver();
    else if (this.#finished.length === 1) setImmediate(() => this.#deliver());
    this.wake();
  }

  #deliver(): void {
    const jobs = this.#finished;
    this.#finished = [];
    if (jobs.length === 0 || this.#isClosed) return;
    const failures = this.#runner.flush();
    const lost = (outcome: Outcome): Outcome => ({ ...outcome, ending: { failures, sources: [] } });
    this.#owner.finished(failures.length === 0 ? jobs : jobs.map(([id, index, outcome]) => [id, index, lost(outcome)]));
  }
}

function hasRoom(board: Board, running: ReadonlySet<Recorder>): boolean {
  if (running.size < IN_FLIGHT) return true;
  // The jobs that fill the places may be waiting for one that has no place yet.
  return board.isTangled && running.values().every((recorder) => recorder.waits.size > 0);
}
