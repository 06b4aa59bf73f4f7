import { inlineBlob } from "../cache/blob.ts";
import type { Task } from "../graph/task.ts";
import type { Domain } from "../run/domain.ts";
import { ensure } from "../support.ts";
import { Body } from "../values/body.ts";
import { encode } from "../values/encode.ts";
import { type Claim, Ledger } from "./ledger.ts";
import { type Standing, updateLedger } from "./publication.ts";

/** Makes a gather's items: one for each path that its inputs publish. No content is read or copied. */
export function gather(task: Task, standing: Standing, domain: Domain, files: ReadonlySet<string>): void {
  const state = standing.memory.state(task.name);
  const ledger = ensure(standing.memory.gathered, task, () => new Ledger());
  updateLedger(ledger, task.inputs, standing);

  for (const path of ledger.changed) {
    const claims = [...(ledger.claims.get(path) ?? [])];
    if (claims.length === 0) {
      state.show(path, undefined);
      continue;
    }
    const { key, artifact } = claims.reduce(earlier);
    const item = domain.gathered(artifact, Body.of("data", undefined), files.has(key) ? key : undefined);
    const json = encode(item, { body: () => JSON.stringify(["$body", "data", artifact.format]) }) as string;
    state.show(path, { head: inlineBlob(json), bodies: { data: artifact.blob } });
  }
  ledger.changed.clear();
}

/** Which of several claims stands for a path must not depend on the order of work. */
function earlier(a: Claim, b: Claim): Claim {
  return a.task < b.task || (a.task === b.task && a.key <= b.key) ? a : b;
}
