import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { DatabaseSync } from "node:sqlite";
import { crc32 } from "node:zlib";
import { uniqueFingerprint } from "../fingerprint.ts";
import { ensure } from "../support.ts";
import { type Packs, packPath, packSizes } from "./blobs.ts";
import { CacheDamaged, unwritable } from "./errors.ts";
import { Shelf } from "./shelf.ts";
import { diagnose, openDatabase } from "./sqlite.ts";

/** Tessen's version and a hash of its source, set when the package is built. */
declare const TESSEN_RELEASE: string;

/** A cache is read only by the release that wrote it, so neither a new layout nor a mended loader meets old records. */
const FORMAT = `1 ${typeof TESSEN_RELEASE === "string" ? TESSEN_RELEASE : "source"}`;

interface Header {
  readonly format: string;
  /** Changes with every save, which tells a long-lived process that another one has been here. */
  revision: string;
  generation: number;
  /** The size of the packs at which compaction is next considered. */
  ceiling: number;
}

type Row = { shard: number; json: string; checksum: number };

/** What `open` found: what this process left, the work of another, nothing, or the work of another release. */
export type CacheState = "same" | "other" | "missing" | "foreign";

/** The records of one site: named shelves in one SQLite file. Only the main thread uses it, under the lock. */
export class Cache {
  readonly folder: string;
  header: Header = newHeader();
  #database: DatabaseSync | undefined;
  #isNew = false;
  readonly #shelves = new Map<string, Shelf<unknown>>();

  constructor(folder: string) {
    this.folder = folder;
  }

  get #path(): string {
    return join(this.folder, "records.db");
  }

  get packs(): Packs {
    return { folder: this.folder, generation: this.header.generation, isNew: this.#isNew };
  }

  /** Unless this returns "same", shelves taken earlier are out of date. */
  open(): CacheState {
    if (!existsSync(this.#path)) {
      this.empty();
      return "missing";
    }
    const header = this.#guard(() => {
      this.#connect();
      const [row] = this.#rows("");
      return row && (JSON.parse(row.json) as Header);
    });
    if (header?.format !== FORMAT) {
      this.empty();
      return header ? "foreign" : "missing";
    }
    if (header.revision === this.header.revision) return "same";
    this.header = header;
    this.#shelves.clear();
    return "other";
  }

  /** Deletes everything, and leaves the cache open. */
  empty(): void {
    this.close();
    try {
      const packs = Array.from(packSizes(this.folder).keys(), (pack) => packPath(this.folder, pack));
      for (const path of [this.#path, `${this.#path}-journal`, ...packs])
        rmSync(path, { force: true, recursive: true });
    } catch (error) {
      throw unwritable(this.folder, error);
    }
    this.header = newHeader();
    this.#shelves.clear();
    this.#isNew = true;
    this.#guard(() => this.#connect());
  }

  shelf<T>(name: string, repeated?: string): Shelf<T> {
    return ensure(this.#shelves, name, () => {
      const shelf = new Shelf<unknown>(repeated);
      for (const row of this.#guard(() => this.#rows(name))) shelf.load(row.shard, row.json);
      return shelf;
    }) as Shelf<T>;
  }

  /** Writes what changed, in one transaction, but for the shelves named in `withheld`. */
  save(withheld: ReadonlySet<string>): void {
    const database = this.#database as DatabaseSync;
    const previous = this.header.revision;
    // If the save fails, memory and file differ, and this revision makes the next `open` notice.
    this.header.revision = uniqueFingerprint();
    this.#guard(() => {
      const insert = database.prepare("INSERT OR REPLACE INTO shards VALUES (?, ?, ?, ?)");
      const remove = database.prepare("DELETE FROM shards WHERE shelf = ? AND shard = ?");
      let changed = false;
      database.exec("BEGIN");
      for (const [name, shelf] of this.#shelves) {
        for (const [shard, json] of withheld.has(name) ? [] : shelf.takeChanges()) {
          if (json === undefined) remove.run(name, shard);
          else insert.run(name, shard, json, checksum(name, shard, json));
          changed = true;
        }
      }
      const header = JSON.stringify(this.header);
      if (changed) insert.run("", 0, header, checksum("", 0, header));
      else this.header.revision = previous;
      database.exec("COMMIT");
    });
  }

  /** Makes the next `open` read the file as if another process had written it. */
  forget(): void {
    this.header.revision = uniqueFingerprint();
  }

  close(): void {
    this.#database?.close();
    this.#database = undefined;
    this.#isNew = false;
  }

  #connect(): void {
    this.#database = openDatabase(this.#path);
    // The journal makes a kill safe. After a power cut the checksums and hashes decide, so nothing waits for the disk.
    this.#database.exec(`
      PRAGMA synchronous = OFF;
      PRAGMA page_size = 16384;
      CREATE TABLE IF NOT EXISTS shards (shelf TEXT, shard INTEGER, json TEXT, checksum INTEGER, PRIMARY KEY (shelf, shard))
    `);
  }

  #rows(name: string): Row[] {
    const select = (this.#database as DatabaseSync).prepare("SELECT shard, json, checksum FROM shards WHERE shelf = ?");
    const rows = select.all(name) as Row[];
    if (rows.some((row) => row.checksum !== checksum(name, row.shard, row.json))) throw new CacheDamaged();
    return rows;
  }

  #guard<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw diagnose(error) === "damaged" ? new CacheDamaged(error) : unwritable(this.folder, error);
    }
  }
}

function newHeader(): Header {
  return { format: FORMAT, revision: uniqueFingerprint(), generation: 0, ceiling: 0 };
}

/** SQLite checks its structure but not its content. */
function checksum(shelf: string, shard: number, json: string): number {
  return crc32(json, crc32(`${shelf} ${shard}`));
}
