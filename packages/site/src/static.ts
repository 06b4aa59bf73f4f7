import { posix, resolve } from "node:path";
import { Body, escapePath, fromRoot, statOf } from "@tessen/engine";
import { Output } from "./output.ts";
import { normalizePath } from "./routes.ts";
import type { Site } from "./site.ts";

/** Declares a task that copies a folder's files, dotfiles too, or one file, to the folder `to` in `dist`. */
export function copyStatic<G>(site: Site<G>, from: string, to: string): void {
  const source = fromRoot(site.root, from);
  const isFile = statOf(resolve(site.root, source))?.isFile() === true;
  const start = source === "." ? 0 : source.length + 1;
  normalizePath(`./${to}/file`);
  site
    .task(site.freeName("static"))
    .version({ source, to, isFile })
    .glob(
      isFile ? escapePath(source) : `${source}/`,
      "!**/.DS_Store",
      `!${escapePath(source)}/.git`,
      `!${escapePath(source)}/.git/`,
    )
    .map((_, file) => {
      const path = normalizePath(`./${to}/${isFile ? posix.basename(source) : file.path.slice(start)}`);
      return new Output({ path, source: file.path }, Body.of("data", file.bytes()));
    });
}
