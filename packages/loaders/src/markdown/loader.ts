import {
  type Context,
  type Frozen,
  type Handle,
  Html,
  type Inputs,
  type Many,
  messageOf,
  type Recipe,
  type Routed,
  raw,
  type Site,
  TessenError,
  type Tracker,
} from "@tessen/site";
import type { MarkedExtension } from "marked";
import type { Article, Document } from "../document.ts";
import { Loader } from "../loader.ts";
import type { HighlightOptions } from "./highlight.ts";
import type { Picture } from "./links.ts";
import type { Renderer } from "./render.ts";
import type { Use } from "./shortcodes.ts";

/** What a shortcode is told about one use of it. */
export interface ShortcodeCall<T> {
  /** The `key="value"` pairs. A value without a key is under its position, from `0`. */
  readonly args: Readonly<Record<string, string>>;
  /** What stands between the tags, rendered. Empty if there is no closing tag. */
  readonly body: Html;
  /** The same, as it was typed. */
  readonly text: string;
  readonly document: Frozen<Document<T>>;
}

type Shortcode<G, T, I extends readonly unknown[]> = (
  ctx: Context<G>,
  call: ShortcodeCall<T>,
  ...inputs: I
) => string | Html | Promise<string | Html>;

/** The builder of `renderMarkdown`. `H` are the handles that shortcodes get. */
export class MarkdownLoader<G, T, H extends readonly Handle[] = []> extends Loader<G, Many<Article<T>>> {
  readonly #documents: Many<Document<T>>;
  readonly #linked: Many<Routed>[] = [];
  readonly #extensions: MarkedExtension[] = [];
  readonly #inputs: Handle[] = [];
  readonly #shortcodes = new Map<string, Shortcode<G, T, never>>();
  #engine: "marked" | "satteri" = "marked";
  #highlight: HighlightOptions | undefined;
  #images: Many<Picture> | undefined;
  #sizes: string | undefined;

  constructor(site: Site<G>, documents: Many<Document<T>>) {
    super(site, "markdown");
    this.#documents = documents;
  }

  /** Chooses marked, the default, or satteri, which is several times as fast and must be installed. */
  engine(name: "marked" | "satteri"): this {
    if (name !== "marked" && name !== "satteri") throw badOption(`The engine is "marked" or "satteri", not "${name}"`);
    this.#engine = name;
    return this;
  }

  /** Adds extensions to marked. */
  use(...extensions: MarkedExtension[]): this {
    this.#extensions.push(...extensions);
    return this;
  }

  /** Highlights fenced code with shiki. */
  highlight(options: HighlightOptions = {}): this {
    this.#highlight = options;
    return this;
  }

  /** Shows these images as responsive `<picture>` elements. `sizes` says how wide the page lays them out. */
  images(images: Many<Picture>, options: { readonly sizes?: string } = {}): this {
    this.#images = images;
    this.#sizes = options.sizes;
    return this;
  }

  /** Lets links lead to the documents of other collections too. */
  links(...documents: Many<Routed>[]): this {
    this.#linked.push(...documents);
    return this;
  }

  /** Adds inputs for shortcodes: a `One<T>` arrives as `T`, a `Many<T>` as a `Tracker<T>`. */
  using<N extends readonly Handle[]>(...handles: N): MarkdownLoader<G, T, [...H, ...N]> {
    this.#inputs.push(...handles);
    return this as unknown as MarkdownLoader<G, T, [...H, ...N]>;
  }

  /** Replaces each `{{< name key="value" >}}` with the HTML that the callback returns. */
  shortcode(name: string, callback: Shortcode<G, T, Inputs<H>>): this {
    if (!/^[\w-]+$/.test(name)) throw badOption(`A shortcode's name is letters, digits, "_" and "-", not "${name}"`);
    if (this.#shortcodes.has(name)) throw badOption(`There are two shortcodes called "${name}"`);
    this.#shortcodes.set(name, callback);
    return this;
  }

  protected addTasks(name: string): Many<Article<T>> {
    const engine = this.#engine;
    if (engine === "satteri" && this.#extensions.length > 0) {
      throw badOption('Extensions given to .use() are for marked, and cannot be used with .engine("satteri")');
    }
    const sizes = this.#sizes;
    const images = this.#images ? [this.#images] : [];
    const shortcodes = [...this.#shortcodes.keys()];
    const options = { extensions: this.#extensions, highlight: this.#highlight, shortcodes };
    const recipe = shortcodes.length > 0 ? this.#declareShortcodes(`${name}/shortcodes`) : undefined;
    let renderer: Promise<Renderer> | undefined;

    return this.site
      .task(name)
      .version({ ...options, engine, sizes, images: images.length, recipe: recipe?.name, watched: this.watched })
      .needs(engine, "github-slugger", "entities", ...(this.#highlight ? ["shiki"] : []))
      .lazy("html", "headings", "summary")
      .after(...this.#inputs)
      .each(this.#documents)
      .using(this.#documents, ...this.#linked, ...images)
      .map(async (ctx, document, ...inputs) => {
        this.trackWatched(ctx);
        renderer ??= import("./render.ts").then(({ createRenderer }) =>
          createRenderer({ ...options, satteri: engine === "satteri" ? this.site.resolvePackage(engine) : undefined }),
        );
        const pictures = images.length > 0 ? (inputs.pop() as Tracker<Picture>) : undefined;
        const targets = { documents: inputs as Tracker<Routed>[], images: pictures, sizes };
        const expand = (use: Use): Promise<string> => ctx.require(recipe as ShortcodeRecipe, { ...use, key: ctx.key });
        return (await renderer)(ctx as Context<unknown>, document as Document<T>, targets, expand);
      });
  }

  /** Shortcodes run in a recipe, so that a post depends on the script and on their inputs only through its own. */
  #declareShortcodes(name: string): ShortcodeRecipe {
    return this.site.task(name).define(async (ctx, { key, name, args, body, text, line }: Use & { key: string }) => {
      const document = (await ctx.require(this.#documents)).get(key) as Frozen<Document<T>>;
      const inputs: unknown[] = [];
      for (const handle of this.#inputs) inputs.push(await ctx.require(handle));
      const callback = this.#shortcodes.get(name) as Shortcode<G, T, unknown[]>;
      try {
        const markup: unknown = await callback(ctx, { args, body: raw(body), text, document }, ...inputs);
        if (typeof markup === "string" || markup instanceof Html) return markup.toString();
        throw new TypeError(`it must return HTML, but returned ${markup === null ? "null" : typeof markup}`);
      } catch (cause) {
        if (cause instanceof TessenError && cause.file !== undefined) throw cause;
        const hint = cause instanceof TessenError ? cause.hint : undefined;
        const details = { file: (document as Document<T>).meta.path, line, hint, cause };
        throw new TessenError("shortcode-failed", `The shortcode "${name}" failed: ${messageOf(cause)}`, details);
      }
    });
  }
}

type ShortcodeRecipe = Recipe<Use & { key: string }, string>;

function badOption(message: string): TessenError {
  return new TessenError("bad-option", message);
}
