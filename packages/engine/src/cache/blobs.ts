import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync, writeSync } from "node:fs";
import { join } from "node:path";
import { systemCode, TessenError } from "../errors.ts";
import { fingerprint } from "../fingerprint.ts";
import { ensure } from "../support.ts";
import { type Blob, hashOf, inlineBlob, locate, packedBlob } from "./blob.ts";
import { CacheDamaged, unwritable } from "./errors.ts";

/** The pack files of a cache, as a build finds them. */
export interface Packs {
  readonly folder: string;
  /** Names the packs that are being appended to. */
  readonly generation: number;
  /** The cache was empty, so whatever this build reads it has written itself, and need not check. */
  readonly isNew: boolean;
}

/** Every build loads all records, so they hold only text that is no longer than its address would be. */
const INLINE_LENGTH = 40;
/** Allocating a buffer for each blob would cost as much as filling it. */
const BUFFER_SIZE = 1024 * 1024;

export function packPath(folder: string, pack: string): string {
  return join(folder, `${pack}.pack`);
}

/** The size of each pack in a cache folder. */
export function packSizes(folder: string): Map<string, number> {
  const packs = readdirSync(folder).flatMap((name) => /^(.*)\.pack$/.exec(name)?.[1] ?? []);
  return new Map(packs.map((pack) => [pack, statSync(packPath(folder, pack)).size]));
}

/**
 * One thread's access to stored content during one build. Each thread appends to a pack file of its own, so threads
 * never wait for each other, and what one has flushed any other can read at once.
 */
export class Blobs {
  readonly #packs: Packs;
  readonly #pack: string;
  readonly #files = new Map<string, number>();
  #outgoing: Buffer | undefined;
  #incoming: Buffer | undefined;
  #waiting = 0;
  #end: number | undefined;
  /** Set once nothing more may be written. */
  #problem: TessenError | undefined;
  #isClosed = false;

  constructor(packs: Packs, thread: number) {
    this.#packs = packs;
    this.#pack = `${packs.generation}-${thread}`;
  }

  /** The blob must not be used before `flush`. */
  put(data: string | Uint8Array): Blob {
    if (typeof data === "string" && data.length <= INLINE_LENGTH) return inlineBlob(data);
    const most = typeof data === "string" ? 3 * data.length : data.length;
    if (this.#waiting + most > BUFFER_SIZE) this.flush();
    const offset = this.#end ?? this.#writing((file) => fstatSync(file).size);
    let bytes: Uint8Array;
    if (most > BUFFER_SIZE) {
      bytes = typeof data === "string" ? Buffer.from(data) : data;
      this.#append(bytes);
    } else {
      this.#outgoing ??= Buffer.allocUnsafeSlow(BUFFER_SIZE);
      const start = this.#waiting;
      if (typeof data !== "string") this.#outgoing.set(data, start);
      this.#waiting += typeof data === "string" ? this.#outgoing.write(data, start) : data.length;
      bytes = this.#outgoing.subarray(start, this.#waiting);
    }
    this.#end = offset + bytes.length;
    return packedBlob(fingerprint(bytes), { pack: this.#pack, offset, length: bytes.length });
  }

  flush(): void {
    const waiting = this.#waiting;
    this.#waiting = 0;
    if (this.#problem) throw this.#problem;
    if (waiting > 0) this.#append((this.#outgoing as Buffer).subarray(0, waiting));
  }

  /** A new copy of the content. */
  bytes(blob: Blob): Buffer {
    return this.#read(blob, Buffer.allocUnsafeSlow);
  }

  /** The content, in memory that the next call uses again. */
  borrow(blob: Blob): Buffer {
    return this.#read(blob, (length) => {
      this.#incoming ??= Buffer.allocUnsafeSlow(BUFFER_SIZE);
      return length > BUFFER_SIZE ? Buffer.allocUnsafeSlow(length) : this.#incoming.subarray(0, length);
    });
  }

  text(blob: Blob): string {
    return this.borrow(blob).toString();
  }

  /** Work that a build abandoned may still be running, and the cache is no longer locked for it: it can only read. */
  close(): void {
    this.#isClosed = true;
    this.#problem = new TessenError("build-over", "A task went on after its build had ended");
    this.#closeFiles();
  }

  #read(blob: Blob, allocate: (length: number) => Buffer): Buffer {
    const place = locate(blob);
    if (typeof place === "string") return Buffer.from(place);
    const { pack, offset, length } = place;
    const bytes = allocate(length);
    let done = 0;
    try {
      for (let count = 1; done < length && count > 0; done += count) {
        count = readSync(this.#file(pack), bytes, done, length - done, offset + done);
      }
    } catch (error) {
      throw systemCode(error) === "EMFILE" ? error : new CacheDamaged(error);
    } finally {
      if (this.#isClosed) this.#closeFiles();
    }
    const isNew = this.#packs.isNew && !this.#isClosed;
    if (done < length || (!isNew && fingerprint(bytes) !== hashOf(blob))) throw new CacheDamaged();
    return bytes;
  }

  #append(bytes: Uint8Array): void {
    this.#writing((file) => {
      for (let done = 0; done < bytes.length; ) done += writeSync(file, bytes, done);
    });
  }

  /** After a failed write, the offsets that have been handed out mean nothing. */
  #writing<T>(action: (file: number) => T): T {
    if (this.#problem) throw this.#problem;
    try {
      return action(this.#file(this.#pack));
    } catch (error) {
      this.#problem = unwritable(this.#packs.folder, error);
      throw this.#problem;
    }
  }

  #file(pack: string): number {
    const flags = pack === this.#pack && !this.#isClosed ? "a+" : "r";
    return ensure(this.#files, pack, () => openSync(packPath(this.#packs.folder, pack), flags));
  }

  #closeFiles(): void {
    for (const file of this.#files.values()) closeSync(file);
    this.#files.clear();
  }
}
