import { mkdirSync, type Stats, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  type Artifact,
  BuildError,
  type Claim,
  type Failure,
  type Finished,
  fingerprint,
  type Ledger,
  type Listener,
  type Shelf,
  signatureOf,
} from "@tessen/engine";
import type { BasePath } from "./base-path.ts";
import { createInBulk } from "./bulk.ts";
import { Folder } from "./folder.ts";
import { MANIFEST, manifestLine, readManifest, writeManifest } from "./manifest.ts";

/** A whole build deletes all stale files; a foreground one, those that it saw go; an `only` build, none. */
export type Extent = "whole" | "foreground" | "only";

/** A file of ours: its signature when it was written, and what stands for its content. */
type Receipt = readonly [signature: string, key: string];

interface DeliveryParts {
  readonly dist: string;
  readonly backups: string;
  readonly finished: Finished;
  readonly ledger: Ledger;
  readonly basePath: BasePath;
  readonly extent: Extent;
  readonly listen: Listener;
}

const UNKNOWN: Receipt = ["", ""];

/** One update of `dist`. The manifest lists a path before its file exists and until it is gone, so a kill loses none. */
export class Delivery {
  readonly #parts: DeliveryParts;
  readonly #folder: Folder;
  /** Has every file that is ours. */
  readonly #receipts: Shelf<Receipt>;
  /** Has the signature that the manifest had when it last agreed with the receipts. */
  readonly #seal: Shelf<string>;
  /** The paths that may need writing, with what is there now. */
  readonly #due = new Map<string, Stats | undefined>();
  readonly #stale = new Set<string>();
  #isSealed = false;

  constructor(parts: DeliveryParts) {
    this.#parts = parts;
    this.#folder = new Folder(parts.dist);
    this.#receipts = parts.finished.shelf("receipts");
    this.#seal = parts.finished.shelf("seal");
  }

  /** Finds what has to change, and throws if something is in the way. With `changesOnly`, other files are taken on trust. */
  async survey(changesOnly: boolean): Promise<void> {
    const { ledger, extent, finished } = this.#parts;
    const manifest = this.#folder.stat(MANIFEST);
    this.#isSealed = manifest !== undefined && this.#seal.get(MANIFEST) === signatureOf(manifest);
    if (!this.#isSealed) this.#recover(manifest);

    let count = 0;
    for (const path of changesOnly && this.#isSealed ? ledger.changed : ledger.claims.keys()) {
      this.#inspect(path);
      if (++count % 1000 > 0) continue;
      await nextTurn();
      finished.signal.throwIfAborted();
    }
    if (extent === "whole") {
      for (const path of this.#receipts.keys()) if (!ledger.claims.has(path)) this.#stale.add(path);
    }
    if (extent === "foreground") {
      for (const path of ledger.changed)
        if (!ledger.claims.has(path) && this.#receipts.get(path)) this.#stale.add(path);
    }
    const failures = [...this.#due].flatMap(([path, stats]) => this.#obstacle(path, stats) ?? []);
    if (failures.length > 0) throw new BuildError([...new Map(failures.map((each) => [each.message, each])).values()]);
  }

  async carryOut(): Promise<{ written: string[]; removed: string[] }> {
    const added = [...this.#due.keys()].filter((path) => !this.#receipts.get(path));
    const isListed = this.#isSealed && added.length === 0;
    if (isListed && this.#due.size + this.#stale.size === 0) return { written: [], removed: [] };
    this.#folder.prepare();
    for (const path of added) this.#backUp(path);
    if (!isListed) this.#list(added, this.#stale);
    for (const path of added) this.#receipts.set(path, UNKNOWN);

    const stale = [...this.#stale].sort();
    const removed = stale.filter((path) => this.#folder.remove(path));
    const due = [...this.#due.keys()].sort().map((path) => this.#artifact(path));
    const { dist, basePath, finished } = this.#parts;
    const made = await createInBulk(
      due.filter(({ path }) => !this.#due.get(path)),
      dist,
      basePath,
      finished,
    );
    const written = due.filter((artifact) => this.#write(artifact, made.get(artifact.path))).map(({ path }) => path);
    for (const path of stale) this.#receipts.delete(path);
    if (stale.length > 0) this.#list([], []);
    this.#seal.set(MANIFEST, signatureOf(this.#folder.stat(MANIFEST) as Stats));
    return { written, removed };
  }

  /** The cache was lost, or is not this folder's, so the manifest decides what is ours. */
  #recover(manifest: Stats | undefined): void {
    const listed = readManifest(manifest?.isFile() ? this.#folder.read(MANIFEST).toString() : "");
    const owned = new Set<string>();
    for (const path of this.#folder.walk()) {
      const receipt = this.#receipts.get(path);
      const stats = receipt && this.#folder.stat(path);
      if (!(stats && receipt[0] === signatureOf(stats)) && !listed.has(manifestLine(path))) continue;
      if (!path.endsWith("/")) owned.add(path);
      else if (this.#folder.walk(path).next().done) this.#stale.add(path);
    }
    this.#seal.delete(MANIFEST);
    this.#receipts.retain(owned);
    for (const path of owned) if (!this.#receipts.get(path)) this.#receipts.set(path, UNKNOWN);
  }

  #inspect(path: string): void {
    const claim = this.#parts.ledger.claim(path);
    if (!claim) return;
    const receipt = this.#receipts.get(path);
    // Most new files are in new folders, which need no second look.
    const stats = !receipt && this.#folder.gap(path) ? undefined : this.#folder.stat(path);
    const holds =
      stats && receipt?.[1] === this.#parts.basePath.key(claim.artifact) && receipt[0] === signatureOf(stats);
    if (!holds) this.#due.set(path, stats);
  }

  #obstacle(path: string, stats: Stats | undefined): Failure | undefined {
    const gap = this.#folder.gap(path);
    const inside = (): string | undefined =>
      this.#folder.walk(`${path}/`).find((each) => !each.endsWith("/") && !this.#stale.has(each));
    const blocker = gap ? (gap.kind === "nothing" ? undefined : gap.path) : stats?.isDirectory() ? inside() : undefined;
    if (blocker === undefined) return undefined;
    if (gap?.kind !== "link" && this.#receipts.get(blocker) && this.#parts.extent !== "only") {
      this.#stale.add(blocker);
      return gap ? undefined : this.#obstacle(path, stats);
    }
    const { task, key } = this.#parts.ledger.claim(path) as Claim;
    const what =
      gap?.kind === "link"
        ? "a symbolic link, and nothing is written through one"
        : "a file that this build may not delete";
    const message = `${this.#folder.absolute(blocker)} is in the way of an output: it is ${what}`;
    return {
      code: "dist-obstructed",
      message,
      hint: `Move it away, so that ${path} can be written.`,
      task,
      key: key || undefined,
    };
  }

  #artifact(path: string): Artifact {
    return (this.#parts.ledger.claim(path) as Claim).artifact;
  }

  /** Valid until the next call. */
  #content(path: string): Buffer {
    const artifact = this.#artifact(path);
    return this.#parts.basePath.apply(artifact, this.#parts.finished.blobs.borrow(artifact.blob));
  }

  /** A clean build has the output at this path, so it wins, but what someone else put there is not lost. */
  #backUp(path: string): void {
    const stats = this.#due.get(path);
    if (!stats?.isFile() || this.#isOursInAnotherCase(stats)) return;
    const old = this.#folder.read(path);
    if (old.equals(this.#content(path))) return;
    const copy = join(this.#parts.backups, fingerprint(old), basename(path));
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, old);
    const message = `An output replaced ${this.#folder.absolute(path)}, which Tessen had not written. The old file is now ${copy}`;
    this.#parts.listen({ type: "warning", warning: { message } });
  }

  #isOursInAnotherCase(stats: Stats): boolean {
    return this.#stale.values().some((path) => this.#receipts.get(path)?.[0] === signatureOf(stats));
  }

  #list(added: readonly string[], folders: Iterable<string>): void {
    const text = writeManifest([...added, ...folders, ...this.#receipts.keys()]);
    const isSame = this.#folder.stat(MANIFEST)?.isFile() && this.#folder.read(MANIFEST).toString() === text;
    this.#seal.delete(MANIFEST);
    if (!isSame) this.#folder.replace(MANIFEST, text);
  }

  /** Returns whether the file had to change. `signature` is given if it has been created already. */
  #write(artifact: Artifact, signature: string | undefined): boolean {
    const { path } = artifact;
    const outcome =
      signature === undefined ? this.#folder.put(path, this.#content(path)) : { signature, isSame: false };
    this.#receipts.set(path, [outcome.signature, this.#parts.basePath.key(artifact)]);
    return !outcome.isSame;
  }
}
