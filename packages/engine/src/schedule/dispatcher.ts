import { setTimeout as sleep } from "node:timers/promises";
import { CacheDamaged } from "../cache/errors.ts";
import type { Failure } from "../errors.ts";
import type { Reason } from "../events.ts";
import type { Task } from "../graph/task.ts";
import { readsOf } from "../results/trace.ts";
import { entriesOf, headOf, type Unit } from "../results/unit.ts";
import type { Ending } from "../run/runner.ts";
import { clock, ensure } from "../support.ts";
import type { Board } from "../threads/board.ts";
import type { Pool } from "../threads/pool.ts";
import type { World } from "./world.ts";

/** Hands a build's jobs to the pool, and stores and reports what comes back. */
export class Dispatcher {
  readonly #world: World;
  readonly #pool: Pool;
  readonly #startedAt: number;
  readonly #notBefore: number;
  readonly #places = new Map<Task, Board["where"]>();
  #delay: Promise<void> | undefined;

  /** No job starts in the first `settleMs`, so that a file written just before the build can be told from a later one. */
  constructor(world: World, pool: Pool, startedAt: number, settleMs: number) {
    this.#world = world;
    this.#pool = pool;
    this.#startedAt = startedAt;
    this.#notBefore = clock() + settleMs;
  }

  async run(task: Task, key: string, reason: Reason): Promise<readonly Failure[]> {
    const world = this.#world;
    const state = world.memory.state(task.name);
    const ending = await this.attempt(
      task,
      key,
      reason,
      ensure(this.#places, task, () => this.#place(task)),
    );
    if ("failures" in ending) {
      for (const source of ending.sources) world.note(source);
      state.drop(key);
      return ending.failures;
    }
    const { unit } = ending;
    const isNewTrace = !state.cohorts.has(unit.trace);
    keepEntry(state.units.get(key), unit);
    state.put(key, unit);
    const { trace } = state.cohortOf(unit);
    for (const [source] of readsOf(isNewTrace ? trace.reads : trace.own, key, unit.own)) world.note(source);
    return [];
  }

  /** Runs a unit without storing it. */
  async attempt(
    task: Task,
    key: string,
    reason: Reason,
    where: Board["where"],
  ): Promise<Exclude<Ending, { spoiled: string }>> {
    const world = this.#world;
    world.emit({ type: "queued", task: task.name, count: 1 });
    const early = this.#notBefore - clock();
    if (early > 0) this.#delay ??= sleep(early);
    await this.#delay;
    world.signal.throwIfAborted();
    const { ending, thread, start, ms } = await this.#pool.run(task, key, where);
    world.signal.throwIfAborted();
    if ("spoiled" in ending) throw new CacheDamaged();
    const run = {
      task: task.name,
      key,
      reason,
      thread,
      start: start - this.#startedAt,
      ms,
      failed: "failures" in ending,
    };
    world.emit({ type: "ran", run });
    return ending;
  }

  #place(task: Task): Board["where"] {
    const { memory } = this.#world;
    const own = memory.state(task.name).units.get("");
    const isLive =
      task.inputs.some((input) => memory.state(input.name).table.hasLive) ||
      (own && entriesOf(own).some((entry) => entry.live));
    // Background work is often abandoned, and may have a child process to end.
    return isLive || (task.modifiers.background && !task.isKeyed) ? "main" : "any";
  }
}

/** An equal result keeps its entry, and with it whatever was decoded or revived from it. */
function keepEntry(old: Unit | undefined, unit: Unit): void {
  const { entry } = unit;
  if (entry && !entry.live && !entry.bodies && old?.entry && headOf(old.entry) === headOf(entry))
    unit.entry = old.entry;
}
