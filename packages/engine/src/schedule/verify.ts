import { hashOf } from "../cache/blob.ts";
import type { Failure } from "../errors.ts";
import type { Task } from "../graph/task.ts";
import type { Entry, Unit } from "../results/unit.ts";
import type { Build } from "./build.ts";
import type { Dispatcher } from "./dispatcher.ts";

/**
 * Runs every unit of a finished build again, last first, and names those that give something else. Each gets the stored
 * inputs, so a difference is that unit's own doing. Its stored result is dropped, so that the next build mends it.
 */
export async function verify(build: Build, dispatcher: Dispatcher): Promise<Failure[]> {
  const failures: Failure[] = [];
  const culprits: [Task, string][] = [];
  const tasks = [...build.demands.keys()].filter((task) => !task.modifiers.volatile && !build.hasFailed(task));
  for (const task of tasks.reverse()) {
    const { units } = build.memory.state(task.name);
    const keys = task.kind === "recipe" ? [...(build.demands.get(task)?.keys() ?? [])] : [...units.keys()];
    const check = async (key: string): Promise<void> => {
      const stored = units.get(key);
      if (!stored) return;
      const ending = await dispatcher.attempt(task, key, { kind: "forced" }, "fresh");
      if ("unit" in ending && digest(ending.unit) === digest(stored)) return;
      const instead = "unit" in ending ? "a different result" : `an error (${ending.failures[0]?.message})`;
      culprits.push([task, key]);
      failures.push({
        code: "verify-mismatch",
        message: `"${task.name}" gave ${instead} when it ran again${key ? ` for ${key}` : ""} with the same inputs`,
        task: task.name,
        key: key || undefined,
        hint: "It reads something untracked or is not deterministic. Read through ctx, or mark it .volatile().",
      });
    };
    await Promise.all(keys.sort().reverse().map(check));
  }
  for (const [task, key] of culprits) {
    const state = build.memory.state(task.name);
    state.drop(key);
    state.last = undefined;
  }
  return failures;
}

/** All of a unit that consumers and the site can see. Live values cannot be compared. */
function digest({ entry, entries = [], artifacts = [], kept, shares }: Unit): string {
  const hashes = ({ live, head, bodies = {} }: Entry): string =>
    live ? "live" : [head, ...Object.values(bodies)].map(hashOf).join();
  const items = entries.map(([key, item]) => `${key} ${hashes(item)}`);
  const files = artifacts.map(({ path, blob }) => `${path} ${hashOf(blob)}`);
  return JSON.stringify([entry && hashes(entry), items.sort(), files.sort(), kept, shares]);
}
