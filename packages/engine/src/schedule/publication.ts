import type { Task } from "../graph/task.ts";
import type { Trace } from "../results/trace.ts";
import { ensure } from "../support.ts";
import type { Account, Ledger } from "./ledger.ts";
import type { Memory } from "./memory.ts";

/** What decides which artifacts are published. */
export interface Standing {
  readonly memory: Memory;
  hasFailed(task: Task): boolean;
  /** The filters over a task, if nothing else looks at it. */
  soleFilters(task: Task): readonly Task[];
}

/** Brings the ledger up to date with these finished tasks, and with the recipes that they require at any depth. */
export function updateLedger(ledger: Ledger, tasks: readonly Task[], standing: Standing): void {
  for (const task of tasks) if (task.kind !== "gather") updateTask(ledger, task, standing);
  updateRecipes(ledger, standing.memory);
}

function updateTask(ledger: Ledger, task: Task, standing: Standing): void {
  const { journal } = standing.memory;
  const { units, cohorts } = standing.memory.state(task.name);
  const account = ledger.account(task.name);
  const hasFailed = standing.hasFailed(task);
  const filters = task.isKeyed ? standing.soleFilters(task) : [];
  const isUsed = (key: string): boolean => !hasFailed && survives(filters, key, standing);
  const update = (key: string): void => {
    const artifacts = hasFailed ? undefined : units.get(key)?.artifacts;
    ledger.set(task.name, key, artifacts && !isUsed(key) ? artifacts.filter(({ asset }) => !asset) : artifacts);
  };

  const scope = `${hasFailed} ${outline(filters, standing)}`;
  const touched = account.scope === scope ? journal.since(account.position) : undefined;
  for (const key of touched ?? [...account.units.keys()]) update(key);
  if (!touched) for (const [key, unit] of units) if (unit.artifacts) update(key);
  account.position = journal.position;
  account.scope = scope;
  account.recipes = [];
  for (const { trace, keys } of cohorts.values()) {
    if (trace.waits && keys.values().some(isUsed)) addRecipes(trace, account.recipes);
  }
}

/** A draft that every consumer filters out must not leave its pictures in the site. */
function survives(filters: readonly Task[], key: string, standing: Standing): boolean {
  return (
    filters.length === 0 ||
    filters.some(
      (filter) =>
        standing.memory.state(filter.name).table.get(key) !== undefined &&
        survives(standing.soleFilters(filter), key, standing),
    )
  );
}

function outline(filters: readonly Task[], standing: Standing): string {
  return filters.map((filter) => `${filter.name}(${outline(standing.soleFilters(filter), standing)})`).join();
}

function updateRecipes(ledger: Ledger, memory: Memory): void {
  const queue = [...ledger.accounts.values()].flatMap((account) => account.recipes);
  const required = new Map<string, Set<string>>();
  for (const [recipe, args] of queue) {
    const seen = ensure(required, recipe, () => new Set<string>());
    const state = memory.state(recipe);
    const unit = state.units.get(args);
    if (!unit || seen.has(args)) continue;
    seen.add(args);
    ledger.account(recipe).scope = "recipe";
    ledger.set(recipe, args, unit.artifacts);
    addRecipes(state.cohortOf(unit).trace, queue);
  }
  for (const [recipe, { scope, units }] of ledger.accounts) {
    if (scope !== "recipe") continue;
    for (const args of units.keys()) if (!required.get(recipe)?.has(args)) ledger.set(recipe, args, undefined);
  }
}

function addRecipes(trace: Trace, recipes: Account["recipes"]): void {
  for (const [source] of trace.reads) if (source[0] === "recipe") recipes.push([source[1], source[2]]);
}
