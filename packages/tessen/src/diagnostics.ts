import type { BuildEvent, UnitRun, Warning } from "@tessen/engine";
import { toMermaid } from "./report/drawings.ts";
import type { GraphTask, TaskReport } from "./report/tasks.ts";
import { toWaterfall } from "./report/waterfall.ts";

type Tally = { -readonly [Field in keyof TaskReport]: TaskReport[Field] };

/** What a build did. */
export class Diagnostics {
  /** What each task did, in the order of declaration. */
  readonly tasks: readonly TaskReport[];
  /** The paths in `dist` of the files that changed. */
  readonly written: readonly string[] = [];
  /** The paths in `dist` of the files that were deleted. */
  readonly removed: readonly string[] = [];
  /** All warnings, those of reused results too. */
  readonly warnings: readonly Warning[];
  /** Facts that need no action, such as a missing cache. */
  readonly notes: readonly string[];
  /** Each task or item that ran: why, when and on which thread. */
  readonly runs: readonly UnitRun[];
  /** The time that the whole build took. */
  readonly ms: number;
  readonly #graph: readonly GraphTask[];

  /** @internal */
  constructor(graph: readonly GraphTask[], events: readonly BuildEvent[], ms: number) {
    const tasks = new Map(graph.map(({ name }) => [name, { name, ran: 0, reused: 0, ms: 0 }]));
    const taskOf = (name: string): Tally => tasks.get(name) as Tally;
    const [warnings, notes, runs]: [Warning[], string[], UnitRun[]] = [[], [], []];
    for (const event of events) {
      if (event.type === "ran") {
        taskOf(event.run.task).ran++;
        taskOf(event.run.task).ms += event.run.ms;
        runs.push(event.run);
      } else if (event.type === "reused") taskOf(event.task).reused += event.count;
      else if (event.type === "warning") warnings.push(event.warning);
      else if (event.type === "note") notes.push(event.message);
      else if (event.type === "published") ({ written: this.written, removed: this.removed } = event);
    }
    this.tasks = [...tasks.values()];
    this.warnings = warnings;
    this.notes = notes;
    this.runs = runs;
    this.ms = ms;
    this.#graph = graph;
  }

  /** The graph as a Mermaid flowchart, with each task coloured by the time that it took. */
  toMermaid(): string {
    return toMermaid(this.#graph, this.tasks);
  }

  /** The timeline as an SVG picture, with a lane for each thread and the critical path marked. */
  toWaterfall(): string {
    return toWaterfall(this.#graph, this.runs, this.ms);
  }
}
