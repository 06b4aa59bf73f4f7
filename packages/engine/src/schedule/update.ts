import type { Failure } from "../errors.ts";
import type { BuildEvent, Reason } from "../events.ts";
import type { Task } from "../graph/task.ts";
import type { Unit } from "../results/unit.ts";
import { ensure } from "../support.ts";
import { changeInOrder, type Fingerprints, ownChange, sharedChange } from "./invalidation.ts";
import type { Memory } from "./memory.ts";
import { type Cohort, hasLostValue, type TaskState } from "./task-state.ts";

const NEW: Reason = { kind: "new" };

/** What bringing a task up to date needs of the build. */
export interface Scheduler {
  readonly memory: Memory;
  /** The same object for a build and its continuation. */
  readonly moment: object;
  readonly force: boolean;
  version(task: Task): string;
  fingerprints(task: Task, key: string): Fingerprints;
  /** Runs a unit and stores it. Returns the root causes if it failed. */
  run(task: Task, key: string, reason: Reason): Promise<readonly Failure[]>;
  emit(event: BuildEvent): void;
}

/** The keys that a task should have units for. */
export interface Listing {
  has(key: string): boolean;
  keys(): readonly string[];
  /** Changes whenever the keys change in a way that the journal does not show. */
  readonly fingerprint?: string;
}

/** Checks the units of one task, or one use of a recipe, and runs those that no longer hold. */
export class Update {
  /** The keys whose units failed, or could not start because their item had failed. */
  readonly unfinished: Set<string>;
  readonly failures: Failure[] = [];
  readonly #task: Task;
  readonly #state: TaskState;
  readonly #scheduler: Scheduler;
  readonly #current: Fingerprints;
  readonly #always: Reason | undefined;
  readonly #verdicts = new Map<Cohort, Reason | null>();
  #ran = 0;

  /** `args` is given for a recipe. */
  constructor(task: Task, scheduler: Scheduler, blocked: Iterable<string> = [], args = "") {
    this.#task = task;
    this.#scheduler = scheduler;
    this.#state = scheduler.memory.state(task.name);
    this.#current = scheduler.fingerprints(task, args);
    this.unfinished = new Set(blocked);
    const isRepeat = this.#state.last?.moment === scheduler.moment;
    if (!isRepeat && scheduler.force) this.#always = { kind: "forced" };
    else if (!isRepeat && task.modifiers.volatile) this.#always = { kind: "volatile" };
  }

  /** For a task with one unit, or a recipe. */
  async one(key: string): Promise<void> {
    await this.#check(key);
    this.#reused(1);
    if (this.#task.kind === "recipe") return;
    // Before an edit of the script, a keyed task may have had this name.
    for (const other of this.#state.units.keys()) if (other !== key) this.#state.discard(other);
    this.#done(undefined);
  }

  /** For a keyed task. */
  async each(listing: Listing): Promise<void> {
    const state = this.#state;
    const suspects = this.#suspects(listing);
    for (const key of suspects ?? state.units.keys())
      if (!listing.has(key) && !this.unfinished.has(key)) state.drop(key);
    const blocked = new Set(this.unfinished);
    for (const key of blocked) state.show(key, undefined);
    const pending: Promise<void>[] = [];
    for (const key of suspects ?? listing.keys()) {
      const work = blocked.has(key) || !listing.has(key) ? undefined : this.#check(key);
      if (work) pending.push(work);
    }
    await Promise.all(pending);
    this.#reused(listing.keys().length - [...blocked].filter((key) => listing.has(key)).length);
    this.#done(listing.fingerprint);
  }

  /** The only keys whose units may not hold, or `undefined` if any may not. */
  #suspects(listing: Listing): string[] | undefined {
    const { last, cohorts } = this.#state;
    if (!last || this.#always || last.listing !== listing.fingerprint) return undefined;
    const keys = this.#scheduler.memory.journal.since(last.position);
    if (!keys) return undefined;
    for (const key of last.unfinished) keys.add(key);
    for (const cohort of cohorts.values()) {
      if (cohort.trace.waits || this.#verdict(cohort)) for (const key of cohort.keys) keys.add(key);
    }
    return [...keys].sort();
  }

  #verdict(cohort: Cohort): Reason | null {
    const check = (): Reason | null =>
      sharedChange(cohort.trace, this.#scheduler.version(this.#task), this.#current) ?? null;
    return ensure(this.#verdicts, cohort, check);
  }

  /** Returns no promise if the unit holds, as nearly all do. */
  #check(key: string): Promise<void> | undefined {
    const unit = this.#state.units.get(key);
    if (!unit) return this.#act(key, NEW);
    const cohort = this.#state.cohortOf(unit);
    const reason = this.#always ?? this.#verdict(cohort) ?? (hasLostValue(unit) ? { kind: "live" } : undefined);
    if (reason) return this.#act(key, reason);
    if (!cohort.trace.waits) return this.#act(key, ownChange(cohort.trace, key, unit, this.#current), unit);
    return changeInOrder(cohort.trace, key, unit, this.#current).then((change) => this.#act(key, change, unit));
  }

  #act(key: string, reason: Reason | undefined, unit?: Unit): Promise<void> | undefined {
    if (!reason) return void this.#show(key, unit as Unit);
    this.#ran++;
    return this.#scheduler.run(this.#task, key, reason).then((failures) => {
      if (failures.length === 0) return this.#show(key, this.#state.units.get(key) as Unit);
      this.unfinished.add(key);
      for (const failure of failures) this.failures.push(failure);
    });
  }

  #show(key: string, unit: Unit): void {
    const { kind, source } = this.#task;
    if (kind === "spread") this.#state.showAll(unit);
    else
      this.#state.show(
        key,
        unit.kept && source ? this.#scheduler.memory.state(source.name).table.get(key) : unit.entry,
      );
  }

  #reused(total: number): void {
    if (total > this.#ran) this.#scheduler.emit({ type: "reused", task: this.#task.name, count: total - this.#ran });
  }

  #done(listing: string | undefined): void {
    const { memory, moment } = this.#scheduler;
    this.#state.last = { position: memory.journal.position, moment, listing, unfinished: this.unfinished };
  }
}
