import type { BuildEvent, UnitRun, Warning } from "@tessen/engine";

/** What one task did in a build. */
export interface TaskReport {
  readonly name: string;
  /** How many of its units ran: items, uses of a recipe, or the task itself. */
  ran: number;
  reused: number;
  /** The time that its units took, added up. */
  ms: number;
}

/** What a build did. */
export class Diagnostics {
  readonly tasks: readonly TaskReport[];
  /** The paths in `dist` of the files that changed. */
  written: readonly string[] = [];
  removed: readonly string[] = [];
  readonly warnings: Warning[] = [];
  readonly notes: string[] = [];
  readonly runs: UnitRun[] = [];
  ms = 0;
  readonly #byName: Map<string, TaskReport>;

  /** @internal */
  constructor(names: readonly string[]) {
    this.tasks = names.map((name) => ({ name, ran: 0, reused: 0, ms: 0 }));
    this.#byName = new Map(this.tasks.map((task) => [task.name, task]));
  }

  /** @internal */
  record(event: BuildEvent): void {
    if (event.type === "ran") {
      const task = this.#byName.get(event.run.task) as TaskReport;
      task.ran++;
      task.ms += event.run.ms;
      this.runs.push(event.run);
    } else if (event.type === "reused") (this.#byName.get(event.task) as TaskReport).reused += event.count;
    else if (event.type === "warning") this.warnings.push(event.warning);
    else if (event.type === "note") this.notes.push(event.message);
    else if (event.type === "published") ({ written: this.written, removed: this.removed } = event);
  }
}
