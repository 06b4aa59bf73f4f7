/** How a body's bytes are read back. */
export type Format = "text" | "bytes" | "json";

/** Where a stored body is: in the result that `task` has under `key`. */
export type Address = readonly [slot: string, format: Format, task: string, key: string];

/**
 * A part of a result that is stored apart, and is a read of its own. A result that embeds another task's body holds
 * only its address, so it stays the same when the body changes.
 */
export class Body {
  readonly label: string;
  /** Set if the body belongs to a stored result. */
  readonly address: Address | undefined;
  readonly #read: () => unknown;

  constructor(label: string, read: () => unknown, address?: Address) {
    this.label = label;
    this.#read = read;
    this.address = address;
  }

  /** A body that is not stored yet. */
  static of(label: string, value: unknown): Body {
    return new Body(label, () => value);
  }

  get value(): unknown {
    return this.#read();
  }
}
