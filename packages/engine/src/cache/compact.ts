import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { ensure } from "../support.ts";
import { type Blob, Blobs, type PackedBlob, packsIn } from "./blobs.ts";
import type { Cache } from "./cache.ts";

const SLACK = 4 * 1024 * 1024;

/**
 * Packs only grow, so once most of their bytes are unused, the rest is copied to a new pack. `used` lists every blob in
 * a record; `save` stores those records, after which the old packs can go. Returns whether it moved anything.
 */
export function compact(cache: Cache, used: () => Iterable<Blob>, save: () => void): boolean {
  const packs = packsIn(cache.folder).map((name) => join(cache.folder, name));
  const size = packs.reduce((sum, pack) => sum + statSync(pack).size, 0);
  if (size <= Math.max(cache.header.ceiling, SLACK)) return false;

  const byHash = new Map<string, PackedBlob[]>();
  for (const blob of used()) if (blob.length === 4) ensure(byHash, blob[0], () => []).push(blob);
  const needed = byHash.values().reduce((sum, [blob]) => sum + (blob as PackedBlob)[3], 0);
  cache.header.ceiling = 2 * needed + SLACK;
  if (size <= cache.header.ceiling) return false;

  // A kill may have left a pack of a later generation than the header's.
  cache.header.generation = Math.max(...packsIn(cache.folder).map((name) => Number.parseInt(name, 10) || 0)) + 1;
  const blobs = new Blobs(cache.folder, cache.header.generation, 0);
  try {
    for (const copies of byHash.values()) {
      const moved = blobs.put(blobs.bytes(copies[0] as PackedBlob));
      for (const blob of copies) Object.assign(blob, moved);
    }
  } finally {
    blobs.close();
  }
  save();
  for (const pack of packs) rmSync(pack, { force: true });
  return true;
}
