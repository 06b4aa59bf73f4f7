import { distance } from "fastest-levenshtein";

type Entry = readonly [sortKey: string, name: string];

/** How many names on each side of a word's place in each order are compared with it. */
const REACH = 10;

/**
 * Finds the name that a mistyped or outdated one most likely means, without looking at every name. One slip leaves
 * either the start or the end of a name whole, so the match is close by when names are sorted forwards or backwards.
 */
export class NearMatch {
  readonly #forwards: Entry[];
  readonly #backwards: Entry[];

  constructor(names: Iterable<string>) {
    this.#forwards = sorted(Array.from(names, (name) => [comparable(name), name]));
    this.#backwards = sorted(this.#forwards.map(([key, name]) => [reversed(key), name]));
  }

  /** The nearest name, if one is near enough to be worth suggesting. */
  find(word: string): string | undefined {
    const key = comparable(word);
    const last = lastPart(key);
    let best: { name: string; edits: number } | undefined;
    for (const [, name] of [...around(this.#forwards, key), ...around(this.#backwards, reversed(key))]) {
      const other = comparable(name);
      const edits = distance(key, other);
      // A shared folder does not make two names alike, and a file that moved keeps its last part.
      const near = edits <= Math.max(last.length > 3 ? 2 : 1, last.length / 3) || lastPart(other) === last;
      if (near && other !== "" && edits < (best?.edits ?? Number.POSITIVE_INFINITY)) best = { name, edits };
    }
    return best?.name;
  }
}

/** Leaves out what is often wrong in a link to a page that does exist. */
function comparable(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/(?:\/_?index)?\.(?:html?|md|markdown)$|\/$/, "");
}

function lastPart(key: string): string {
  return key.slice(key.lastIndexOf("/") + 1);
}

function reversed(text: string): string {
  return [...text].reverse().join("");
}

function sorted(entries: Entry[]): Entry[] {
  return entries.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
}

function around(entries: readonly Entry[], key: string): Entry[] {
  let low = 0;
  for (let high = entries.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((entries[middle] as Entry)[0] < key) low = middle + 1;
    else high = middle;
  }
  return entries.slice(Math.max(0, low - REACH), low + REACH);
}
