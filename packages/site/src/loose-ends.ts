import { userFrame } from "@tessen/engine";

/** The builders of one site that were begun and have not become tasks. Neither types nor a run would show them. */
export class LooseEnds {
  readonly #open = new Set<Error>();

  /** Notes where the site's code has called `entry`. The function that it returns takes the note back. */
  add(warning: string, entry: object): () => void {
    // An Error formats its stack only when that is read.
    const note = new Error(warning);
    Error.captureStackTrace(note, entry as () => void);
    this.#open.add(note);
    return () => void this.#open.delete(note);
  }

  /** A message for each, which starts with its place. */
  warnings(root: string): string[] {
    const messages = Array.from(this.#open, (note) => {
      const place = userFrame(note, root);
      return place ? `${place.file}:${place.line}  ${note.message}` : note.message;
    });
    return [...new Set(messages)];
  }
}

const bySite = new WeakMap<object, LooseEnds>();

/** The loose ends of a Blueprint. They are kept beside it, since they are no part of its API. */
export function looseEndsOf(site: object): LooseEnds {
  const found = bySite.get(site) ?? new LooseEnds();
  bySite.set(site, found);
  return found;
}
