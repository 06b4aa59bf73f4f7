import * as fs from "node:fs";
import { sep } from "node:path";
import { ensure, isAbsence, parentsOf, signatureOf, statOf, systemCode } from "@tessen/engine";

const TEMPORARY = ".tessen-tmp";

type Kind = "folder" | "file" | "link" | "nothing";

/** `dist` on disk during one build, by `/`-separated paths. It follows no link below the folder itself. */
export class Folder {
  readonly #root: string;
  /** What is at the paths where folders are needed. */
  readonly #kinds = new Map<string, Kind>();

  constructor(root: string) {
    this.#root = root;
  }

  absolute(path: string): string {
    return this.#root + sep + path;
  }

  stat(path: string): fs.Stats | undefined {
    return statOf(this.absolute(path), fs.lstatSync);
  }

  read(path: string): Buffer {
    return fs.readFileSync(this.absolute(path));
  }

  /** The first of a path's parents that is no real folder, if any. */
  gap(path: string): { path: string; kind: Kind } | undefined {
    for (const parent of parentsOf(path)) {
      const kind = ensure(this.#kinds, parent, () => kindOf(this.stat(parent)));
      if (kind !== "folder") return { path: parent, kind };
    }
    return undefined;
  }

  /** All that lies below a folder, with a slash after each folder's path. */
  *walk(folder = ""): Generator<string> {
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(this.absolute(folder), { withFileTypes: true });
    } catch (error) {
      if (isAbsence(error) || systemCode(error) === "EACCES") return;
      throw error;
    }
    for (const entry of entries) {
      const path = folder + entry.name + (entry.isDirectory() ? "/" : "");
      yield path;
      if (entry.isDirectory() && path !== ".git/") yield* this.walk(path);
    }
  }

  /** Makes the folder itself, and clears what a killed build left. */
  prepare(): void {
    fs.mkdirSync(this.#root, { recursive: true });
    fs.rmSync(this.absolute(TEMPORARY), { force: true });
  }

  /** Makes a file have this content, whatever is at its path now. */
  put(path: string, content: Buffer): { signature: string; isSame: boolean } {
    const stats = this.stat(path);
    if (stats?.isFile() && stats.size === content.length && this.read(path).equals(content)) {
      return { signature: signatureOf(stats), isSame: true };
    }
    if (stats?.isDirectory()) this.#clear(path);
    const written = !stats || stats.isDirectory() ? this.create(path, content) : this.replace(path, content);
    return { signature: signatureOf(written), isSame: false };
  }

  /** Writes a file where there is none. */
  create(path: string, data: Uint8Array | string): fs.Stats {
    for (const parent of parentsOf(path)) {
      if (this.#kinds.get(parent) === "folder") continue;
      ignoring(["EEXIST"], () => fs.mkdirSync(this.absolute(parent)));
      this.#kinds.set(parent, "folder");
    }
    const file = fs.openSync(this.absolute(path), "wx");
    try {
      fs.writeFileSync(file, data);
      return fs.fstatSync(file);
    } catch (error) {
      fs.rmSync(this.absolute(path), { force: true });
      throw error;
    } finally {
      fs.closeSync(file);
    }
  }

  /** Swaps a file in whole, so that a server never sees half of it, and nothing is written through a link. */
  replace(path: string, data: Uint8Array | string): fs.Stats {
    try {
      this.create(TEMPORARY, data);
      fs.renameSync(this.absolute(TEMPORARY), this.absolute(path));
    } catch (error) {
      fs.rmSync(this.absolute(TEMPORARY), { force: true });
      throw error;
    }
    return this.stat(path) as fs.Stats;
  }

  /** Deletes a file, or an empty folder if the path ends in a slash, and then the folders that this leaves empty. */
  remove(path: string): boolean {
    const gap = this.gap(path);
    if (gap && gap.kind !== "nothing") return false;
    const isFile = !path.endsWith("/") && this.stat(path)?.isFile() === true;
    if (isFile) fs.unlinkSync(this.absolute(path));
    this.#kinds.delete(path);
    for (const parent of parentsOf(path).reverse()) {
      if (
        !ignoring(["ENOTEMPTY", "EEXIST", "EBUSY"], () =>
          ignoring(["ENOENT"], () => fs.rmdirSync(this.absolute(parent))),
        )
      )
        break;
      this.#kinds.delete(parent);
    }
    return isFile;
  }

  /** Deletes a folder that holds nothing but empty folders. */
  #clear(folder: string): void {
    for (const path of [`${folder}/`, ...this.walk(`${folder}/`)].reverse()) {
      ignoring(["ENOENT"], () => fs.rmdirSync(this.absolute(path)));
    }
  }
}

function kindOf(stats: fs.Stats | undefined): Kind {
  if (!stats) return "nothing";
  return stats.isDirectory() ? "folder" : stats.isSymbolicLink() ? "link" : "file";
}

/** Returns whether the action succeeded. */
function ignoring(codes: readonly string[], action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (codes.includes(systemCode(error) ?? "")) return false;
    throw error;
  }
}
