import { defineType, type Html, html, TessenError } from "@tessen/site";

/** The formats that images are encoded in, from the smallest files to the largest. */
export const IMAGE_FORMATS = ["avif", "webp", "jpeg", "png"] as const;

/** A format that images are encoded in. */
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

/** One published file of an image. */
export interface ImageSource {
  readonly format: ImageFormat | "svg";
  readonly width: number;
  readonly height: number;
  readonly url: string;
}

/** Options of `Image.picture`. */
export interface PictureOptions {
  /** What the image shows, or `""` if it is only decoration. */
  readonly alt: string;
  /** How wide the layout shows it, as in HTML. Default: the viewport's width, up to the image's. */
  readonly sizes?: string | undefined;
  /** Use `"eager"` for an image at the top of the page. Default: `"lazy"`. */
  readonly loading?: "lazy" | "eager" | undefined;
  readonly class?: string | undefined;
  readonly title?: string | undefined;
}

/** An image, published in each format at each width. */
export class Image {
  /** The file in the first format, at the largest width. */
  readonly url: string;
  /** The width of that file, upright. */
  readonly width: number;
  /** The height of that file, upright. */
  readonly height: number;
  /** Every file: by format, in the order given, then from narrow to wide. */
  readonly sources: readonly ImageSource[];

  /** @internal */
  constructor(sources: readonly ImageSource[]) {
    const main = sources.findLast(({ format }) => format === sources[0]?.format) as ImageSource;
    this.url = main.url;
    this.width = main.width;
    this.height = main.height;
    this.sources = Object.freeze(sources.map((source) => Object.freeze({ ...source })));
    Object.freeze(this);
  }

  /** A `<picture>` element, from which the browser takes the best format and width. */
  picture(options: PictureOptions): Html {
    if (typeof options?.alt !== "string") {
      throw new TessenError("missing-alt", "picture() needs an alt text", {
        hint: 'Write picture({ alt: "What it shows" }), or alt: "" for decoration.',
      });
    }
    const sizes = options.sizes ?? `(max-width: ${this.width}px) 100vw, ${this.width}px`;
    const choices = (files: readonly ImageSource[]): Attributes => ({
      srcset: files.map(({ url, width }) => `${url} ${width}w`).join(", "),
      sizes,
    });

    // A browser takes the first format that it knows, so the order given must not hide a better one.
    const formats = [...IMAGE_FORMATS, "svg"]
      .map((name) => this.sources.filter(({ format }) => format === name))
      .filter((files) => files.length > 0);
    const fallback = formats.pop() as ImageSource[];
    const sources = formats.map((files) => element("source", { type: `image/${files[0]?.format}`, ...choices(files) }));
    const img = element("img", {
      src: fallback.at(-1)?.url,
      ...(fallback.length > 1 && choices(fallback)),
      width: this.width,
      height: this.height,
      alt: options.alt,
      title: options.title,
      class: options.class,
      loading: options.loading ?? "lazy",
      decoding: "async",
    });
    return html`<picture>${sources}${img}</picture>`;
  }
}

defineType("image", Image, { store: (image) => image.sources, load: (sources) => new Image(sources) });

type Attributes = Record<string, string | number | undefined>;

function element(name: string, attributes: Attributes): Html {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== null);
  return html`<${name}${given.map(([key, value]) => html` ${key}="${value}"`)}>`;
}
