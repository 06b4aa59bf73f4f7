import type { ImageFormat } from "./image.ts";

/** How one format is encoded. */
export interface FormatOptions {
  /** From 1 to 100. Default: 50 for AVIF, 80 for WebP and JPEG. A PNG with a quality gets a palette. */
  readonly quality?: number;
  /** Keeps every pixel as it is. Not for JPEG. */
  readonly lossless?: boolean;
}

/** A format with its options. */
export interface Encoding extends FormatOptions {
  readonly format: ImageFormat;
}

/** What a site asks of every image. */
export interface ImageSettings {
  readonly encodings: readonly Encoding[];
  readonly widths: readonly number[];
}

/** A size in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** One file to encode. */
export interface Variant extends Encoding, Size {}

const LONGEST_SIDE: Record<ImageFormat, number> = { avif: 16_384, webp: 16_383, jpeg: 65_500, png: Infinity };

/** The files to make of an image of this size: never enlarged, and never more than the format can hold. */
export function planVariants(source: Size, animated: boolean, { encodings, widths }: ImageSettings): Variant[] {
  // Of the four formats, sharp writes frames only to WebP.
  const webp: Encoding = encodings.find(({ format }) => format === "webp") ?? { format: "webp" };
  return (animated || encodings.length === 0 ? [webp] : encodings).flatMap((encoding) => {
    const scale = Math.min(1, LONGEST_SIDE[encoding.format] / Math.max(source.width, source.height));
    const widest = Math.max(1, Math.floor(source.width * scale));
    const fitting = widths.length === 0 ? [widest] : widths.map((width) => Math.min(width, widest));
    return [...new Set(fitting)]
      .sort((a, b) => a - b)
      .map((width) => ({
        ...encoding,
        width,
        height: Math.max(1, Math.round((source.height * width) / source.width)),
      }));
  });
}
