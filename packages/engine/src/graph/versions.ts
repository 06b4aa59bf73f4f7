import { TessenError } from "../errors.ts";
import { fingerprint } from "../fingerprint.ts";
import { findPackage, OWN_FOLDER } from "../packages.ts";
import { ensure } from "../support.ts";
import { encode } from "../values/encode.ts";
import type { Task } from "./task.ts";

/** The part of each task's key that stays the same in a process: its shape, its `.version()` and its packages. */
export class Versions {
  readonly #fixed = new Map<Task, { readonly text: string; readonly isClosure: boolean }>();

  /** Throws if a package is missing, naming all that are. */
  constructor(tasks: readonly Task[], root: string) {
    const installed = new Map<string, (string | undefined)[]>();
    const versionsOf = (name: string): (string | undefined)[] =>
      ensure(installed, name, () => [root, OWN_FOLDER].map((from) => findPackage(name, from)?.version));
    const missing = new Map<string, string[]>();

    for (const task of tasks) {
      const { version, needs = [] } = task.modifiers;
      for (const name of needs) {
        if (versionsOf(name).every((found) => found === undefined)) ensure(missing, name, () => []).push(task.name);
      }
      const data = version && encode(version.data);
      this.#fixed.set(task, { text: JSON.stringify([task.shape, data, needs.map(versionsOf)]), isClosure: !data });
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
