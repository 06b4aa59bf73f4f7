import type { Failure } from "../errors.ts";
import type { BuildEvent, Source } from "../events.ts";
import { fingerprint } from "../fingerprint.ts";
import type { Graph } from "../graph/graph.ts";
import type { Task } from "../graph/task.ts";
import type { TableSource } from "../results/table.ts";
import { distinctShares, headOf, type Share } from "../results/unit.ts";
import type { Domain } from "../run/domain.ts";
import { distinctFailures } from "../run/failures.ts";
import type { Job, Required } from "../run/host.ts";
import { ensure } from "../support.ts";
import { gather } from "./gather.ts";
import type { Fingerprints } from "./invalidation.ts";
import type { Memory } from "./memory.ts";
import type { Standing } from "./publication.ts";
import { type Listing, type Scheduler, Update } from "./update.ts";
import { SUCCESS, unhandledFailures, type Verdict } from "./verdict.ts";
import { endlessWait, Waiter } from "./waits.ts";
import { UNKNOWN, type World } from "./world.ts";

/** What a build is given. */
export interface BuildParts extends Pick<Scheduler, "moment" | "force" | "run"> {
  readonly graph: Graph;
  readonly domain: Domain;
  readonly world: World;
}

interface Demand {
  readonly waiter: Waiter;
  readonly verdict: Promise<Verdict>;
}

/** One pass over the graph. Whatever is asked for is brought up to date once, as soon as its inputs are. */
export class Build implements Scheduler, Standing {
  readonly memory: Memory;
  readonly moment: object;
  readonly force: boolean;
  readonly run: Scheduler["run"];
  /** Of the tasks that have ended, but for recipes. */
  readonly verdicts: Map<Task, Verdict> = new Map();
  /** For each task or recipe, the keys under which it was asked for. */
  readonly demands: Map<Task, Map<string, Demand>> = new Map();
  /** For each task, those that it required. */
  readonly requires: Map<Task, Set<Task>> = new Map();
  readonly #parts: BuildParts;
  readonly #required = new Set<Task>();
  /** Which member of a cycle gets the error depends on timing, so catching it does not excuse it. */
  readonly #fatal: Failure[] = [];
  readonly #shares = new Map<Task, readonly Share[]>();
  readonly #upstream = new Map<Task, readonly Share[]>();

  constructor(parts: BuildParts) {
    this.#parts = parts;
    this.memory = parts.world.memory;
    this.moment = parts.moment;
    this.force = parts.force;
    this.run = parts.run;
  }

  /** Returns the failures that nothing dealt with. */
  async complete(tasks: readonly Task[]): Promise<Failure[]> {
    await Promise.all(tasks.map((task) => this.#demand(task, "", 0).verdict));
    // A unit that was abandoned may have left its requirements running.
    await Promise.all(
      [...this.demands.values()].flatMap((byKey) => Array.from(byKey.values(), ({ verdict }) => verdict)),
    );
    return distinctFailures([...this.#fatal, ...unhandledFailures(this.verdicts, this.#required)]);
  }

  async require([fromName, fromKey]: Job, [name, key]: Job): Promise<Required> {
    const [from, task] = [fromName, name].map((each) => this.#parts.graph.find(each)) as [Task, Task];
    const { waiter } = this.#demand(from, from.kind === "recipe" ? fromKey : "", 0);
    const wanted = this.#demand(task, key, waiter.depth + 1);
    ensure(this.requires, from, () => new Set()).add(task);
    this.#required.add(task);

    const endless = wanted.waiter.isDone ? undefined : endlessWait(waiter, wanted.waiter);
    if (endless) this.#fatal.push(endless);
    else waiter.waitsFor.add(wanted.waiter);
    const { failures } = endless ? { failures: [endless] } : await wanted.verdict;
    if (failures.length > 0) {
      const distinct = distinctFailures(failures);
      const text = JSON.stringify(distinct.map((failure) => ({ ...failure, cause: undefined })));
      return { failures: distinct, shares: [], fingerprint: fingerprint(text) };
    }
    const unit = task.kind === "recipe" ? this.memory.state(name).units.get(key) : undefined;
    const shares = unit
      ? distinctShares([...this.shared(task), ...(unit.shares ?? [])])
      : (this.#shares.get(task) ?? []);
    return {
      failures,
      shares,
      entry: unit?.entry,
      fingerprint: fingerprint(JSON.stringify([task.face, headOf(unit?.entry), shares])),
    };
  }

  /** What the tasks upstream of this one share. */
  shared(task: Task): readonly Share[] {
    return ensure(this.#upstream, task, () =>
      distinctShares(task.inputs.flatMap((input) => this.#shares.get(input) ?? [])),
    );
  }

  version(task: Task): string {
    return this.#parts.world.session.versions.get(task.name) as string;
  }

  emit(event: BuildEvent): void {
    this.#parts.world.emit(event);
  }

  fingerprints(task: Task, args: string): Fingerprints {
    const { world, graph } = this.#parts;
    return {
      of: (source) => {
        if (source[0] === "shared") return fingerprint(JSON.stringify(this.shared(task)));
        return world.fingerprint(source) ?? this.#tableFingerprint(source as TableSource);
      },
      after: async (source: Source) => {
        if (source[0] === "fetch") return (await world.fetch(source))?.fingerprint ?? UNKNOWN;
        const [kind, name = "", key = ""] = source;
        const wanted = graph.find(name);
        if (!wanted || (wanted.kind === "recipe") !== (kind === "recipe")) return UNKNOWN;
        return (await this.require([task.name, args], [name, key])).fingerprint;
      },
    };
  }

  hasFailed(task: Task): boolean {
    return (this.verdicts.get(task)?.failures.length ?? 0) > 0;
  }

  soleFilters(task: Task): readonly Task[] {
    const consumers = this.#parts.graph.tasks.filter((other) => other.kind !== "gather" && other.inputs.includes(task));
    const isFilter = (other: Task): boolean =>
      other.kind === "filter" && other.source === task && this.verdicts.has(other);
    return !this.#required.has(task) && consumers.every(isFilter) ? consumers : [];
  }

  #tableFingerprint(source: TableSource): string {
    const task = this.#parts.graph.find(source[1]);
    if (!task || !(task.kind === "recipe" || this.verdicts.has(task))) return UNKNOWN;
    return this.memory.state(task.name).table.fingerprint(source);
  }

  /** Starts on a task and on all that it uses. Their waits are known before any of them runs. */
  #demand(task: Task, key: string, depth: number): Demand {
    const known = this.demands.get(task)?.get(key);
    if (known) return known;
    const started: [Task, Waiter][] = [];
    const start = (next: Task, nextKey: string): Demand =>
      ensure(
        ensure(this.demands, next, () => new Map<string, Demand>()),
        nextKey,
        () => {
          const waiter = new Waiter(next.name, nextKey, depth);
          started.push([next, waiter]);
          return { waiter, verdict: Promise.resolve().then(() => this.#settle(next, waiter)) };
        },
      );
    const demand = start(task, key);
    for (const [next, waiter] of started) for (const input of next.inputs) waiter.waitsFor.add(start(input, "").waiter);
    return demand;
  }

  async #settle(task: Task, waiter: Waiter): Promise<Verdict> {
    const inputs = await Promise.all(task.inputs.map((input) => this.#demand(input, "", 0).verdict));
    this.#parts.world.signal.throwIfAborted();
    const verdict = this.#fatal.some(({ code }) => code === "recipe-depth")
      ? { failures: this.#fatal }
      : await this.#update(task, waiter.key, inputs);
    waiter.isDone = true;
    waiter.waitsFor.clear();
    if (task.kind !== "recipe") {
      this.verdicts.set(task, verdict);
      this.emit({ type: "finished", task: task.name });
    }
    return verdict;
  }

  async #update(task: Task, args: string, inputs: readonly Verdict[]): Promise<Verdict> {
    if (task.kind === "gather") return this.#gather(task);
    const inherited = [...new Set(inputs.flatMap(({ failures }) => failures))];
    const others = task.inputs.filter((input) => input !== task.source);
    const blocked = task.source && this.verdicts.get(task.source)?.unfinished;
    if (inherited.length > 0 && (!blocked || others.some((input) => this.hasFailed(input))))
      return { failures: inherited };

    const update = new Update(task, this, blocked, args);
    await (task.isKeyed ? update.each(this.#listing(task)) : update.one(args));
    this.#replay(task, args, update.unfinished);
    // A map may also use its source as a whole, and an item that is missing there has been reported.
    const own = update.failures.filter(({ code }) => inherited.length === 0 || code !== "missing-item");
    const failures = [...inherited, ...own];
    return task.isKeyed ? { failures, unfinished: update.unfinished } : { failures };
  }

  #listing(task: Task): Listing {
    if (!task.source) return this.#parts.world.listing(task);
    const { table } = this.memory.state(task.source.name);
    return { has: (key) => table.get(key) !== undefined, keys: () => table.keys() };
  }

  /** Warnings and shares count whether their unit ran or was reused. */
  #replay(task: Task, args: string, unfinished: ReadonlySet<string>): void {
    const { notable, units } = this.memory.state(task.name);
    const shares = [...this.shared(task)];
    for (const key of task.kind === "recipe" ? [args] : [...notable].sort()) {
      const unit = unfinished.has(key) ? undefined : units.get(key);
      shares.push(...(unit?.shares ?? []));
      for (const message of unit?.warnings ?? []) {
        this.emit({ type: "warning", warning: { message, task: task.name, key: key || undefined } });
      }
    }
    if (task.kind !== "recipe") this.#shares.set(task, distinctShares(shares));
  }

  #gather(task: Task): Verdict {
    const verdicts = new Map(task.inputs.map((input) => [input, this.verdicts.get(input) as Verdict]));
    const failures = unhandledFailures(verdicts, this.#required);
    if (failures.length > 0) return { failures };
    gather(task, this, this.#parts.domain, this.#parts.world.sources.known);
    return SUCCESS;
  }
}
