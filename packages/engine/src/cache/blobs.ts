import { closeSync, fstatSync, openSync, readdirSync, readSync, writeSync } from "node:fs";
import { join } from "node:path";
import { systemCode, TessenError } from "../errors.ts";
import { fingerprint } from "../fingerprint.ts";
import { ensure } from "../support.ts";
import { CacheDamaged, unwritable } from "./errors.ts";

/** Bytes in a pack file. Compaction moves them, and updates this in place. */
export type PackedBlob = [hash: string, pack: string, offset: number, length: number];
/** Stored content. Short text is kept in the record itself. */
export type Blob = readonly [hash: string, text: string] | PackedBlob;

const INLINE_LENGTH = 600;

/** The names of the pack files in a cache folder. */
export function packsIn(folder: string): string[] {
  return readdirSync(folder).filter((name) => name.endsWith(".pack"));
}

/**
 * One thread's access to stored content during one build. Each thread appends to a pack file of its own, so threads
 * never wait for each other, and what one has written any other can read at once.
 */
export class Blobs {
  readonly #folder: string;
  readonly #pack: string;
  readonly #files = new Map<string, number>();
  #end: number | undefined;
  #closed = false;
  #keepsFiles = true;

  constructor(folder: string, generation: number, thread: number) {
    this.#folder = folder;
    this.#pack = `${generation}-${thread}`;
  }

  put(data: string | Uint8Array): Blob {
    if (typeof data === "string" && data.length <= INLINE_LENGTH) return [fingerprint(data), data];
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    this.#checkOpen();
    try {
      const file = this.#file(this.#pack);
      const offset = this.#end ?? fstatSync(file).size;
      // A failed write leaves the end unknown.
      this.#end = undefined;
      for (let done = 0; done < bytes.length; ) done += writeSync(file, bytes, done);
      this.#end = offset + bytes.length;
      return [fingerprint(bytes), this.#pack, offset, bytes.length];
    } catch (error) {
      throw unwritable(this.#folder, error);
    }
  }

  /** A new copy of the content, checked against its hash. */
  bytes(blob: Blob): Buffer {
    if (blob.length === 2) return Buffer.from(blob[1]);
    const [hash, pack, offset, length] = blob;
    const bytes = Buffer.allocUnsafeSlow(length);
    this.#checkOpen();
    try {
      for (let done = 0, count = 1; done < length && count > 0; done += count) {
        count = readSync(this.#file(pack), bytes, done, length - done, offset + done);
      }
    } catch (error) {
      throw systemCode(error) === "EMFILE" ? error : new CacheDamaged(error);
    } finally {
      if (!this.#keepsFiles) this.#closeFiles();
    }
    if (fingerprint(bytes) !== hash) throw new CacheDamaged();
    return bytes;
  }

  text(blob: Blob): string {
    return blob.length === 2 ? blob[1] : this.bytes(blob).toString();
  }

  /** A reader that holds no file open, for values that outlive the build. It writes to no pack. */
  detached(): Blobs {
    const reader = new Blobs(this.#folder, -1, 0);
    reader.#keepsFiles = false;
    return reader;
  }

  close(): void {
    this.#closed = true;
    this.#closeFiles();
  }

  #closeFiles(): void {
    for (const file of this.#files.values()) closeSync(file);
    this.#files.clear();
  }

  /** Work that a build abandoned may still be running, and the cache is no longer locked for it. */
  #checkOpen(): void {
    if (this.#closed) throw new TessenError("build-over", "A result was used after its build had ended");
  }

  #file(pack: string): number {
    return ensure(this.#files, pack, () =>
      openSync(join(this.#folder, `${pack}.pack`), pack === this.#pack ? "a+" : "r"),
    );
  }
}
