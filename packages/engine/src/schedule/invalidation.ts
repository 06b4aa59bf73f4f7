import type { Reason, Source } from "../events.ts";
import { readsOf, type Trace, takesWork, withKey } from "../results/trace.ts";
import type { Unit } from "../results/unit.ts";

/** The fingerprints that sources have now. */
export interface Fingerprints {
  of(source: Source): string;
  /** For a source that takes work: does that work. */
  after(source: Source): Promise<string>;
}

/** Why every unit with this trace must run. It looks at no unit's own reads, and starts no work. */
export function sharedChange(trace: Trace, version: string, current: Fingerprints): Reason | undefined {
  if (trace.version !== version) return { kind: "version" };
  if (trace.waits) return undefined;
  const changed = trace.reads.find(([source, recorded]) => recorded !== undefined && current.of(source) !== recorded);
  return changed && { kind: "read", source: changed[0] };
}

/** Why this unit must run though the shared reads of its trace hold. */
export function ownChange(trace: Trace, key: string, unit: Unit, current: Fingerprints): Reason | undefined {
  const changed = trace.own.find((source, at) => current.of(withKey(source, key)) !== unit.own?.[at]);
  return changed && { kind: "read", source: withKey(changed, key) };
}

/** The same for a trace that waits. Reads are checked in order, so that a branch no longer taken is never run. */
export async function changeInOrder(
  trace: Trace,
  key: string,
  unit: Unit,
  current: Fingerprints,
): Promise<Reason | undefined> {
  for (const [source, recorded] of readsOf(trace.reads, key, unit.own)) {
    const now = takesWork(source) ? await current.after(source) : current.of(source);
    if (now !== recorded) return { kind: "read", source };
  }
  return undefined;
}
