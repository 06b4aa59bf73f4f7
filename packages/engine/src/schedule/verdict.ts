import type { Failure } from "../errors.ts";
import type { Task } from "../graph/task.ts";

/** How a task ended: with the root causes that stopped it or some of its items, its own or those upstream. */
export interface Verdict {
  readonly failures: readonly Failure[];
  /** Set if only these items are missing, so that a map can go on with the rest. */
  readonly unfinished?: ReadonlySet<string>;
}

export const SUCCESS: Verdict = { failures: [] };

/**
 * The failures that nothing has dealt with. A consumer inherits its inputs' failures, and a task that requires another
 * either lets the failure through or has caught it, so only the ends of the graph have a say.
 */
export function unhandledFailures(verdicts: ReadonlyMap<Task, Verdict>, required: ReadonlySet<Task>): Failure[] {
  const tasks = [...verdicts.keys()];
  const consumed = new Set(tasks.flatMap((task) => (task.kind === "gather" ? [] : task.inputs)));
  const ends = tasks.filter((task) => !consumed.has(task) && !required.has(task));
  return ends.flatMap((task) => verdicts.get(task)?.failures ?? []);
}
