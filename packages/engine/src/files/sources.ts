import { resolve } from "node:path";
import { ABSENT, fingerprint, PRESENT } from "../fingerprint.ts";
import { ensure } from "../support.ts";
import { type Disk, FOLDER } from "./disk.ts";
import { Glob } from "./glob.ts";
import { fromRoot, parentsOf } from "./paths.ts";

/** The files that match a glob. */
export interface Matches {
  readonly paths: readonly string[];
  readonly fingerprint: string;
}

/** All that builds have looked at on disk, by absolute path. */
export interface WatchList {
  readonly files: string[];
  readonly globs: { readonly base: string; matches(path: string): boolean }[];
}

interface Found extends Matches {
  readonly set: ReadonlySet<string>;
  /** The patterns that match no file. */
  readonly unmatched: readonly string[];
}

interface KnownGlob {
  readonly glob: Glob;
  matches?: Found | undefined;
}

/** The main thread's view of the source files. It looks at each once, until it is told what changed. */
export class Sources {
  readonly disk: Disk;
  /** Every path that was read or looked for. */
  readonly known: Set<string> = new Set();
  readonly #skipped: readonly string[];
  readonly #hashes = new Map<string, string>();
  readonly #globs = new Map<string, KnownGlob>();

  constructor(disk: Disk, skipped: readonly string[]) {
    this.disk = disk;
    this.#skipped = skipped;
  }

  /** Grows whenever `watchList` would. */
  get revision(): number {
    return this.known.size + this.#globs.size;
  }

  hash(path: string): string {
    return ensure(this.#hashes, path, () => {
      this.known.add(path);
      try {
        return this.disk.hash(path);
      } catch {
        // No trace holds this, so the reader runs and reports the error as its own.
        return "unreadable";
      }
    });
  }

  exists(path: string): string {
    this.known.add(path);
    try {
      return this.disk.stat(path) ? PRESENT : ABSENT;
    } catch {
      return "unreadable";
    }
  }

  glob(patterns: readonly string[]): Found {
    const known = this.#glob(patterns);
    if (!known.matches) {
      const { paths, unmatched } = known.glob.find();
      known.matches = { paths, unmatched, set: new Set(paths), fingerprint: fingerprint(paths.join("\0")) };
    }
    return known.matches;
  }

  /** The matcher of these patterns. Nothing is searched. */
  patterns(patterns: readonly string[]): Glob {
    return this.#glob(patterns).glob;
  }

  /** Anything may have changed. */
  forgetAll(): void {
    this.#hashes.clear();
    for (const known of this.#globs.values()) known.matches = undefined;
  }

  /** Something happened at this file or folder. Returns the paths from the root that may have changed. */
  forget(changed: string): string[] {
    const path = fromRoot(this.disk.root, changed);
    const stats = this.disk.stat(path);
    const before = this.#hashes.get(path) ?? this.disk.stamps.get(path)?.[1];
    const wasFile = before !== undefined && before !== ABSENT && before !== FOLDER;
    const isBelow = (other: string): boolean => path === "." || other.startsWith(`${path}/`);
    const below = wasFile && stats?.isFile() ? [] : [...this.known].filter(isBelow);
    const paths = [path, ...parentsOf(path), ...below];
    for (const each of paths) this.#hashes.delete(each);

    for (const known of this.#globs.values()) {
      if (!known.matches) continue;
      const belongs = stats?.isFile() === true && known.glob.matches(path);
      const lostFolder = !(wasFile && stats?.isFile()) && known.matches.paths.some(isBelow);
      const { set } = known.matches;
      const lostFile = parentsOf(path).some((parent) => set.has(parent));
      if (stats?.isDirectory() || lostFolder || lostFile || belongs !== set.has(path)) known.matches = undefined;
    }
    return paths;
  }

  watchList(): WatchList {
    const { root } = this.disk;
    return {
      files: Array.from(this.known, (path) => resolve(root, path)),
      globs: [...this.#globs.values()].flatMap(({ glob }) =>
        glob.bases.map((base) => ({ base, matches: (path: string) => glob.matches(fromRoot(root, path)) })),
      ),
    };
  }

  #glob(patterns: readonly string[]): KnownGlob {
    return ensure(this.#globs, patterns.join("\0"), () => ({
      glob: new Glob(this.disk.root, patterns, this.#skipped),
    }));
  }
}
