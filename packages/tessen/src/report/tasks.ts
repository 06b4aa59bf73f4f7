import type { TaskKind } from "@tessen/engine";

/** A task and its place in the graph. */
export interface GraphTask {
  readonly name: string;
  readonly kind: TaskKind;
  /** The tasks that it waits for: those given to `each`, `using` and `after`. */
  readonly inputs: readonly string[];
  /** The tasks and recipes that it asked for with `ctx.require`, in this Website's builds so far. */
  readonly requires: readonly string[];
}

/** What one task did in a build. */
export interface TaskReport {
  readonly name: string;
  /** How many of its units ran: items, uses of a recipe, or the task itself. */
  readonly ran: number;
  /** How many of its units had a result that still held. */
  readonly reused: number;
  /** The time that its units took, added up over all threads. */
  readonly ms: number;
}

/** The names of the tasks in rounds: each task's inputs are in earlier rounds. */
export function levelsOf(tasks: readonly GraphTask[]): string[][] {
  const waiting = new Map(tasks.map((task) => [task.name, task]));
  const levels: string[][] = [];
  const isMet = (name: string): boolean => !waiting.has(name);
  while (waiting.size > 0) {
    const declared = [...waiting.values()].filter((task) => task.inputs.every(isMet));
    const ready = declared.filter((task) => task.requires.every((name) => name === task.name || isMet(name)));
    // Recipes may require each other with different arguments, which is a cycle of tasks but not of work.
    const recipes = declared.filter((task) => task.kind === "recipe");
    const level = ([ready, recipes].find((found) => found.length > 0) ?? declared).map((task) => task.name);
    for (const name of level) waiting.delete(name);
    levels.push(level);
  }
  return levels;
}
