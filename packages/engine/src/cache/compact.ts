import { rmSync } from "node:fs";
import { ensure } from "../support.ts";
import { type Blob, Blobs, type PackedBlob, packPath, packSizes } from "./blobs.ts";
import type { Cache } from "./cache.ts";

const SLACK = 4 * 1024 * 1024;

/**
 * Packs only grow, so once most of their bytes are unused, the rest is copied to a new pack. `used` lists every blob in
 * a record; `save` stores those records, after which the old packs can go. Returns whether it moved anything.
 */
export function compact(cache: Cache, used: () => Iterable<Blob>, save: () => void): boolean {
  const packs = packSizes(cache.folder);
  const size = packs.values().reduce((sum, each) => sum + each, 0);
  if (cache.packs.isNew) cache.header.ceiling = 2 * size + SLACK;
  if (size <= Math.max(cache.header.ceiling, SLACK)) return false;

  const byHash = new Map<string, PackedBlob[]>();
  for (const blob of used()) if (blob.length === 4) ensure(byHash, blob[0], () => []).push(blob);
  const needed = byHash.values().reduce((sum, [blob]) => sum + (blob as PackedBlob)[3], 0);
  cache.header.ceiling = 2 * needed + SLACK;
  if (size <= cache.header.ceiling) return false;

  // A kill may have left a pack of a later generation than the header's.
  cache.header.generation = Math.max(...packs.keys().map((pack) => Number.parseInt(pack, 10) || 0)) + 1;
  const blobs = new Blobs(cache.packs, 0);
  try {
    const moved = Array.from(byHash.values(), ([blob]) => blobs.put(blobs.borrow(blob as PackedBlob)));
    blobs.flush();
    for (const place of moved) for (const blob of byHash.get(place[0]) ?? []) Object.assign(blob, place);
  } finally {
    blobs.close();
  }
  save();
  for (const pack of packs.keys()) rmSync(packPath(cache.folder, pack), { force: true });
  return true;
}
