import { isUtf8 } from "node:buffer";
import { type Artifact, fingerprint, hashOf } from "@tessen/engine";
import { decodePath } from "../routes.ts";
import { isRootRelative, rewriteUrls } from "../urls.ts";

/**
 * Adds the site's base path to pages on their way out. A URL that starts with it already came from `ctx.href` and stays,
 * unless the site has a file at that very path: a site under `/blog/` may have a section `blog/` of its own.
 */
export class BasePath {
  /** Changes whenever the same page could come out differently. */
  readonly fingerprint: string;
  readonly base: string;
  /** The paths in `dist` that start like the base. */
  readonly lookalikes: ReadonlySet<string>;

  constructor(base: string, paths: Iterable<string>) {
    const folder = decodePath(base.slice(1));
    const lookalikes = base === "/" ? [] : [...paths].filter((path) => path.startsWith(folder));
    this.base = base;
    this.lookalikes = new Set(lookalikes);
    this.fingerprint = fingerprint(JSON.stringify([base, lookalikes.sort()]));
  }

  /** Stands for the bytes that `apply` gives. */
  key(artifact: Artifact): string {
    return hashOf(artifact.blob) + (this.#applies(artifact) ? this.fingerprint : "");
  }

  apply(artifact: Pick<Artifact, "path" | "asset">, bytes: Buffer): Buffer {
    if (!this.#applies(artifact)) return bytes;
    // Latin-1 carries the bytes of any other encoding through unchanged.
    const encoding = isUtf8(bytes) ? "utf8" : "latin1";
    return Buffer.from(
      rewriteUrls(bytes.toString(encoding), (url) => this.#prefixed(url)),
      encoding,
    );
  }

  #applies({ path, asset }: Pick<Artifact, "path" | "asset">): boolean {
    return this.base !== "/" && !asset && /\.html?$/i.test(path);
  }

  #prefixed(url: string): string {
    if (!isRootRelative(url)) return url;
    if (url.startsWith(this.base)) {
      const path = decodePath(url.slice(1).replace(/[?#].*/s, ""));
      if (!this.lookalikes.has(path) && !this.lookalikes.has(path.replace(/\/?$/, "/index.html"))) return url;
    }
    return this.base + url.slice(1);
  }
}
