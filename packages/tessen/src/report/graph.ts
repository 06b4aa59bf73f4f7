import type { Pipeline } from "@tessen/site/pipeline";
import { toDot, toMermaid } from "./drawings.ts";
import { type GraphTask, levelsOf } from "./tasks.ts";

/** A site's tasks, and how they depend on each other. */
export class TaskGraph {
  readonly #pipeline: Pipeline;

  /** @internal */
  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  /** Every task, in the order of declaration. */
  get tasks(): readonly GraphTask[] {
    const requires = this.#pipeline.requires();
    return this.#pipeline.tasks.map(({ name, kind, inputs }) => ({
      name,
      kind,
      inputs: inputs.map((input) => input.name),
      requires: [...(requires.get(name) ?? [])].sort(),
    }));
  }

  /** The names of the tasks, each after those that it depends on. */
  order(): string[] {
    return this.levels().flat();
  }

  /** The names of the tasks in rounds. The tasks of one round can run together. */
  levels(): string[][] {
    return levelsOf(this.tasks);
  }

  /** The names of the tasks that a change of these files or folders can make run. Paths are from the root. */
  affected(paths: readonly string[]): Promise<string[]> {
    return this.#pipeline.affected(paths);
  }

  /** The graph in Graphviz's DOT language. */
  toDot(): string {
    return toDot(this.tasks);
  }

  /** The graph as a Mermaid flowchart. */
  toMermaid(): string {
    return toMermaid(this.tasks);
  }
}
