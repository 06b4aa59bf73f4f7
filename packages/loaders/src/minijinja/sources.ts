import { nearest, TessenError, type Tracker } from "@tessen/site";

/** The text of the templates, by name. Each lookup is a read of the unit that is rendering. */
export class Sources {
  readonly #files: Tracker<string>;
  readonly #base: string;

  constructor(files: Tracker<string>, base: string) {
    this.#files = files;
    this.#base = base;
  }

  /** A template's path from the root. */
  fileOf(name: string): string {
    return this.#base + name;
  }

  find(name: string): string | undefined {
    return this.#files.find(this.fileOf(name));
  }

  /** The error for templates that are not there. */
  missing(names: readonly string[]): TessenError {
    const known = this.#files.keys().map((file) => file.slice(this.#base.length));
    const near = nearest(names[0] ?? "", known).join(", ") || "none";
    const hint = `A name is a path from "${this.#base || "./"}" that the loader's patterns match. The nearest: ${near}`;
    return new TessenError("template-not-found", `There is no template "${names.join('" or "')}"`, { hint });
  }
}
