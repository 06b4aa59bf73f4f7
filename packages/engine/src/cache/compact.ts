import { rmSync } from "node:fs";
import { type Blob, hashOf, locate } from "./blob.ts";
import { Blobs, packPath, packSizes } from "./blobs.ts";
import type { Cache } from "./cache.ts";

const SLACK = 4 * 1024 * 1024;

/** The records that refer to blobs. */
export interface Records {
  /** Puts what `move` returns in the place of every blob. */
  moveBlobs(move: (blob: Blob) => Blob): void;
  save(): void;
}

/** Packs only grow, so once most of their bytes are unused, the rest is copied to a new pack. Returns whether it was. */
export function compact(cache: Cache, records: Records): boolean {
  const packs = packSizes(cache.folder);
  const size = packs.values().reduce((sum, each) => sum + each, 0);
  if (cache.packs.isNew) cache.header.ceiling = 2 * size + SLACK;
  if (size <= Math.max(cache.header.ceiling, SLACK)) return false;

  const used = new Map<string, Blob>();
  let needed = 0;
  records.moveBlobs((blob) => {
    const place = locate(blob);
    if (typeof place !== "string" && used.size < used.set(hashOf(blob), blob).size) needed += place.length;
    return blob;
  });
  cache.header.ceiling = 2 * needed + SLACK;
  if (size <= cache.header.ceiling) return false;

  // A kill may have left a pack of a later generation than the header's.
  cache.header.generation = Math.max(...packs.keys().map((pack) => Number.parseInt(pack, 10) || 0)) + 1;
  const blobs = new Blobs(cache.packs, 0);
  try {
    for (const [hash, blob] of used) used.set(hash, blobs.put(blobs.borrow(blob)));
    blobs.flush();
  } finally {
    blobs.close();
  }
  records.moveBlobs((blob) => used.get(hashOf(blob)) ?? blob);
  records.save();
  for (const pack of packs.keys()) rmSync(packPath(cache.folder, pack), { force: true });
  return true;
}
