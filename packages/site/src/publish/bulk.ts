import { type Artifact, type Blobs, type Finished, signatureOf } from "@tessen/engine";
import { BasePath } from "./base-path.ts";
import { Folder } from "./folder.ts";

/** Below this many files, starting a thread costs more than it saves. */
const WORTH_SHARING = 1000;

type NewFile = Pick<Artifact, "path" | "blob" | "asset">;
type Signatures = [path: string, signature: string][];

/** New files that several threads create together. */
export interface Bulk {
  readonly dist: string;
  readonly base: string;
  readonly lookalikes: readonly string[];
  /** As JSON, which crosses threads much faster than objects. */
  readonly files: string;
  /** The index of the next file that no thread has taken. */
  readonly next: Int32Array;
}

/** Creates many files on several threads. Returns the signatures of those that it made; the rest are the caller's. */
export async function createInBulk(
  artifacts: readonly Artifact[],
  dist: string,
  { base, lookalikes }: BasePath,
  finished: Finished,
): Promise<Map<string, string>> {
  if (artifacts.length < WORTH_SHARING) return new Map();
  const files = JSON.stringify(artifacts.map(({ path, blob, asset }) => ({ path, blob, asset })));
  const bulk: Bulk = { dist, base, lookalikes: [...lookalikes], files, next: new Int32Array(new SharedArrayBuffer(4)) };
  const helpers = finished.assist(bulk);
  const made = new Map(createShare(bulk, finished.blobs));
  for (const helper of helpers) {
    if (made.size === artifacts.length) break;
    for (const [path, signature] of ((await helper) as Signatures | undefined) ?? []) made.set(path, signature);
  }
  return made;
}

/** One thread's part. */
export function createShare({ dist, base, lookalikes, files: json, next }: Bulk, blobs: Blobs): Signatures {
  const files = JSON.parse(json) as NewFile[];
  const folder = new Folder(dist);
  const basePath = new BasePath(base, lookalikes);
  const take = (): NewFile | undefined => files[Atomics.add(next, 0, 1)];
  const made: Signatures = [];
  try {
    for (let file = take(); file; file = take()) {
      made.push([file.path, signatureOf(folder.create(file.path, basePath.apply(file, blobs.borrow(file.blob))))]);
    }
  } catch {
    // All threads stop. The main one tries the rest alone, and reports the error if it meets it again.
    Atomics.store(next, 0, files.length);
  }
  return made;
}
