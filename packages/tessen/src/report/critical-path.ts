import type { UnitRun } from "@tessen/engine";
import type { GraphTask } from "./tasks.ts";

/** The stretch of a build for which one task held everything up. */
export interface Step {
  readonly task: string;
  readonly start: number;
  readonly end: number;
}

/** The task that ended last, the task that it waited for longest, and so on back; earliest first. */
export function criticalPath(tasks: readonly GraphTask[], runs: readonly UnitRun[]): Step[] {
  const spans = new Map<string, Step>();
  for (const { task, start, ms } of runs) {
    const span = spans.get(task) ?? { start, end: 0 };
    spans.set(task, { task, start: Math.min(span.start, start), end: Math.max(span.end, start + ms) });
  }
  const upstream = new Map(tasks.map((task) => [task.name, [...task.inputs, ...task.requires]]));
  const path: Step[] = [];
  let step = latest([...spans.values()]);
  while (step) {
    const { task, start, end } = step;
    spans.delete(task);
    // A task that was reused has no span, so the search goes on through it.
    const awaited = new Set(upstream.get(task));
    for (const name of awaited) if (!spans.has(name)) for (const next of upstream.get(name) ?? []) awaited.add(next);
    step = latest([...awaited].flatMap((name) => spans.get(name) ?? []).filter((span) => span.end <= end));
    path.unshift({ task, start: Math.max(start, step?.end ?? 0), end });
  }
  return path;
}

function latest(steps: readonly Step[]): Step | undefined {
  return steps.toSorted((a, b) => a.end - b.end).at(-1);
}
