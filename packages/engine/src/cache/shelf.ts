import { ensure } from "../support.ts";

const SHARDS = 256;

function shardOf(key: string): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 31) + key.charCodeAt(at)) | 0;
  return (hash ^ (hash >>> 8)) & (SHARDS - 1);
}

type Fields = Record<string, unknown>;
type Packed = [keys: string[], records: Fields[], texts: string[]];

/**
 * A stored map of JSON records. It is kept in shards: loading takes a few large parses rather than one for each record,
 * and saving a change rewrites only the records that share its shard.
 */
export class Shelf<T> {
  readonly #records = new Map<string, T>();
  /** The keys in each shard. They stay a list until the shard is changed, which most never are. */
  readonly #shards = new Map<number, Set<string> | string[]>();
  readonly #dirty = new Set<number>();
  readonly #repeated: string | undefined;

  /** `repeated` names a text field that many records have in common, which is then stored once for each shard. */
  constructor(repeated?: string) {
    this.#repeated = repeated;
  }

  get(key: string): T | undefined {
    return this.#records.get(key);
  }

  keys(): MapIterator<string> {
    return this.#records.keys();
  }

  [Symbol.iterator](): MapIterator<[string, T]> {
    return this.#records.entries();
  }

  set(key: string, record: T): void {
    this.#records.set(key, record);
    this.#touch(key).add(key);
  }

  delete(key: string): void {
    if (this.#records.delete(key)) this.#touch(key).delete(key);
  }

  /** Deletes every record whose key is not in `keys`. */
  retain(keys: { has(key: string): boolean }): void {
    for (const key of this.keys()) if (!keys.has(key)) this.delete(key);
  }

  /** For records that were changed in place. */
  touchAll(): void {
    for (const index of this.#shards.keys()) this.#dirty.add(index);
  }

  /** Adds a shard as `takeChanges` gave it. */
  load(index: number, json: string): void {
    const [keys, records, texts] = JSON.parse(json) as Packed;
    const field = this.#repeated;
    records.forEach((record, at) => {
      if (field) record[field] = texts[record[field] as number];
      this.#records.set(keys[at] as string, record as T);
    });
    this.#shards.set(index, keys);
  }

  /** The shards that changed since the last call; an emptied one has no JSON. */
  *takeChanges(): Generator<[index: number, json: string | undefined]> {
    for (const index of this.#dirty) {
      const keys = [...(this.#shards.get(index) ?? [])];
      yield [index, keys.length === 0 ? undefined : JSON.stringify(this.#pack(keys))];
    }
    this.#dirty.clear();
  }

  #touch(key: string): Set<string> {
    const index = shardOf(key);
    this.#dirty.add(index);
    const known = this.#shards.get(index);
    const keys = known instanceof Set ? known : new Set(known);
    this.#shards.set(index, keys);
    return keys;
  }

  #pack(keys: string[]): Packed {
    const field = this.#repeated;
    const records = keys.map((key) => this.#records.get(key) as Fields);
    if (!field) return [keys, records, []];
    const texts = new Map<string, number>();
    const numbered = records.map((record) => ({
      ...record,
      [field]: ensure(texts, record[field] as string, () => texts.size),
    }));
    return [keys, numbered, [...texts.keys()]];
  }
}
