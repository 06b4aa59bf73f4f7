import type { Blob } from "../cache/blob.ts";
import type { Content, Entry } from "../results/unit.ts";
import type { Body } from "../values/body.ts";
import { type Encoding, encode, encodePart } from "../values/encode.ts";
import type { Reader } from "./reader.ts";

/** Stores what one unit returns. A body that is both in the result and published is written once. */
export class Packer {
  readonly #reader: Reader;
  readonly #stored = new Map<Body, Content>();

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  /** The entry for a value, or `undefined` if it is live. */
  pack(value: unknown, lazy?: readonly string[]): Entry | undefined {
    let bodies: Record<string, Blob> | undefined;
    let count = 0;
    const encoding: Encoding = {
      handle: (task) => void this.#reader.graph.own(task, "A result"),
      body: (body) => {
        const { blob, format } = this.store(body, encoding);
        bodies ??= {};
        const slot = body.label in bodies ? `${body.label} ${++count}` : body.label;
        bodies[slot] = blob;
        return JSON.stringify(["$body", slot, format]);
      },
    };
    const json = encode(value, encoding, lazy);
    return json === undefined ? undefined : { head: this.#reader.host.blobs.put(json), bodies };
  }

  store(body: Body, encoding: Encoding = {}): Content {
    if (body.address) return { blob: this.#reader.blob(body.address), format: body.address[1] };
    const known = this.#stored.get(body);
    if (known) return known;
    const { value } = body;
    const { blobs } = this.#reader.host;
    const isText = typeof value === "string" && value.isWellFormed();
    // JSON may name the slots of one entry, so it is not remembered for another.
    if (!isText && !(value instanceof Uint8Array))
      return { blob: blobs.put(encodePart(value, encoding)), format: "json" };
    const content: Content = { blob: blobs.put(value as string | Uint8Array), format: isText ? "text" : "bytes" };
    this.#stored.set(body, content);
    return content;
  }
}
