import type { Shelf } from "../cache/shelf.ts";
import { Table } from "../results/table.ts";
import { parseTrace, type Trace } from "../results/trace.ts";
import { type Entry, entriesOf, liveValues, type Unit } from "../results/unit.ts";
import { ensure } from "../support.ts";
import type { Journal } from "./journal.ts";

/** The units of a task that have one trace. */
export interface Cohort {
  readonly text: string;
  readonly trace: Trace;
  readonly keys: Set<string>;
}

/** All that is known of one task between builds. */
export class TaskState {
  readonly units: Shelf<Unit>;
  /** The entries of the units that were found to hold, or have run, in this process. */
  readonly table: Table = new Table();
  readonly cohorts: Map<string, Cohort> = new Map();
  /** The keys of the units that have warnings or shares. */
  readonly notable: Set<string> = new Set();
  /** When it was last brought up to date. */
  last: { position: number; moment: object; listing: string | undefined; unfinished: ReadonlySet<string> } | undefined;
  readonly #journal: Journal;
  #shown: Unit | undefined;

  constructor(units: Shelf<Unit>, journal: Journal) {
    this.units = units;
    this.#journal = journal;
    for (const [key, unit] of units) this.#index(key, unit);
  }

  cohortOf(unit: Unit): Cohort {
    return this.cohorts.get(unit.trace) as Cohort;
  }

  put(key: string, unit: Unit): void {
    this.#unindex(key);
    this.units.set(key, unit);
    this.#index(key, unit);
    this.#journal.add(key);
  }

  /** Deletes a unit and its entry. */
  drop(key: string): void {
    this.show(key, undefined);
    this.discard(key);
  }

  /** Deletes a unit that was never shown. */
  discard(key: string): void {
    if (!this.#unindex(key)) return;
    this.units.delete(key);
    this.#journal.add(key);
  }

  /** Lets consumers see an entry. */
  show(key: string, entry: Entry | undefined): void {
    if (this.table.set(key, entry)) this.#journal.add(key);
  }

  /** Lets consumers see the items of a spread, and no others. */
  showAll(unit: Unit): void {
    if (this.#shown === unit) return;
    this.#shown = unit;
    const entries = new Map(unit.entries);
    for (const [key] of this.table.entries()) if (!entries.has(key)) this.show(key, undefined);
    for (const [key, entry] of entries) this.show(key, entry);
  }

  #index(key: string, unit: Unit): void {
    const text = unit.trace;
    const cohort = ensure(this.cohorts, text, () => ({ text, trace: parseTrace(text), keys: new Set<string>() }));
    unit.trace = cohort.text;
    cohort.keys.add(key);
    if (unit.warnings || unit.shares) this.notable.add(key);
  }

  #unindex(key: string): boolean {
    const unit = this.units.get(key);
    if (!unit) return false;
    const { keys } = this.cohortOf(unit);
    keys.delete(key);
    if (keys.size === 0) this.cohorts.delete(unit.trace);
    this.notable.delete(key);
    return true;
  }
}

/** Whether the unit made a live value in another process. */
export function hasLostValue(unit: Unit): boolean {
  if (unit.entry && !unit.entry.live) return false;
  return entriesOf(unit).some((entry) => entry.live && !liveValues.has(entry));
}
