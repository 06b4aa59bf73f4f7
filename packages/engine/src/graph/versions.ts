import { TessenError } from "../errors.ts";
import { fingerprint } from "../fingerprint.ts";
import { findPackage, isInstalled, OWN_FOLDER } from "../packages.ts";
import { ensure } from "../support.ts";
import { encode } from "../values/encode.ts";
import type { Task } from "./task.ts";

/** The part of each task's key that stays the same in a process: its shape, its `.version()` and its packages. */
export class Versions {
  readonly #fixed = new Map<Task, { readonly text: string; readonly isClosure: boolean }>();

  /** Throws if a package is missing, naming all that are. */
  constructor(tasks: readonly Task[], root: string) {
    const found = new Map<string, ReturnType<typeof findPackage>[]>();
    const copiesOf = (name: string): ReturnType<typeof findPackage>[] =>
      ensure(found, name, () => [root, OWN_FOLDER].map((from) => findPackage(name, from)));
    const missing = new Map<string, string[]>();

    for (const task of tasks) {
      const { version, needs = [] } = task.modifiers;
      for (const name of needs) if (!copiesOf(name).some(Boolean)) ensure(missing, name, () => []).push(task.name);
      const data = version && encode(version.data);
      const copies = needs.flatMap(copiesOf);
      const text = JSON.stringify([task.shape, data, copies.map((copy) => copy?.version)]);
      // A linked package changes without a new version, so it counts as the site's own code.
      this.#fixed.set(task, { text, isClosure: !data || copies.some((copy) => copy && !isInstalled(copy.folder)) });
    }
    if (missing.size > 0) throw missingPackages(missing);
  }

  /** Whether the task's results depend on the site's own code. */
  isClosure(task: Task): boolean {
    return task.kind !== "gather" && this.#fixed.get(task)?.isClosure === true;
  }

  /** A unit is reused only under the version that it ran with. */
  of(task: Task, closureKey: string): string {
    return fingerprint(`${this.#fixed.get(task)?.text} ${this.isClosure(task) ? closureKey + task.name : ""}`);
  }
}

function missingPackages(missing: ReadonlyMap<string, string[]>): TessenError {
  const list = Array.from(missing, ([name, tasks]) => `${name} (for ${tasks[0]})`).join(", ");
  const command = `npm install ${[...missing.keys()].join(" ")}`;
  return new TessenError(
    "missing-package",
    `This site needs packages that are not installed: ${list}. Run: ${command}`,
  );
}
