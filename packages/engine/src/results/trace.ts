import type { Source } from "../events.ts";

/** A source, and the fingerprint that it had. */
export type Read = readonly [source: Source, fingerprint: string];

/**
 * All that a unit read, in order, and the version that it ran under. A read of the unit's own key has neither that key
 * nor a fingerprint here, so that the thousands of items of a map have the same trace, which is checked once.
 */
export interface Trace {
  readonly version: string;
  readonly reads: readonly (readonly [source: Source, fingerprint?: string])[];
  /** The sources of those `reads` that are of the unit's own key. */
  readonly own: readonly Source[];
  /** Whether checking it may start other work. */
  readonly waits: boolean;
}

const KEY_POSITION: Partial<Record<Source[0], number>> = { file: 1, exists: 1, item: 2, has: 2, body: 2 };

/** Whether a source's fingerprint is known only after some work: a task's, a recipe's or a server's. */
export function takesWork([kind]: Source): boolean {
  return kind === "require" || kind === "recipe" || kind === "fetch";
}

/** The trace that was written last. The items of a map come one after another, and mostly have the same. */
let last: { version: string; reads: Trace["reads"]; text: string } | undefined;

/** The stored form of a unit's reads. `key` is given for an item of a keyed task. */
export function writeTrace(version: string, given: Iterable<Read>, key?: string): { trace: string; own?: string[] } {
  const own: string[] = [];
  const reads: Trace["reads"][number][] = [];
  for (const read of given) {
    const [source, fingerprint] = read;
    const position = KEY_POSITION[source[0]];
    const isOwn = position !== undefined && source[position] === key;
    if (isOwn) own.push(fingerprint);
    reads.push(isOwn ? [withKey(source, "")] : read);
  }
  if (last?.version !== version || !isSame(last.reads, reads))
    last = { version, reads, text: JSON.stringify([version, reads]) };
  return own.length > 0 ? { trace: last.text, own } : { trace: last.text };
}

function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((part, at) => isSame(part, b[at]));
}

export function parseTrace(text: string): Trace {
  const [version, reads] = JSON.parse(text) as [string, Trace["reads"]];
  return {
    version,
    reads,
    own: reads.filter((read) => read.length === 1).map(([source]) => source),
    waits: reads.some(([source]) => takesWork(source)),
  };
}

/** The reads of one unit, with its own key and fingerprints put back. */
export function readsOf(reads: Trace["reads"], key: string, own: readonly string[] = []): Read[] {
  let next = 0;
  return reads.map((read) => (read.length === 2 ? read : [withKey(read[0], key), own[next++]]) as Read);
}

/** The same kind of read, of another key. */
export function withKey(source: Source, key: string): Source {
  const copy = source.slice();
  copy[KEY_POSITION[source[0]] as number] = key;
  return copy as unknown as Source;
}
