import { TessenError } from "@tessen/site";

/** How deep lists and objects may nest. */
export const MAX_DEPTH = 100;

/** Text in some format, and where it is. */
export interface Block {
  readonly text: string;
  readonly file: string;
  /** The line of the file on which `text` starts, from 1. */
  readonly line: number;
}

/** The keys and indexes that lead to a field. */
export type FieldPath = readonly PropertyKey[];

/** A language for data: YAML, TOML or JSON. */
export interface Format {
  /** Plain data, or `undefined` for a block that holds none. Throws an error with the file and the line. */
  parse(block: Block): unknown;
  /** The offset of a field in text that parses, or of its nearest parent that is there. */
  locate(text: string, path: FieldPath): number;
}

/** The place in the file of an offset in a block. */
export function placeOf(block: Block, offset: number): { file: string; line: number; column: number } {
  const lines = block.text.slice(0, offset).split("\n");
  return { file: block.file, line: block.line + lines.length - 1, column: (lines.at(-1) as string).length + 1 };
}

/** The error for data that nests past `MAX_DEPTH`. */
export function tooDeep(place: { file: string; line?: number }): TessenError {
  return new TessenError("data-too-deep", `Lists and objects nest deeper than the limit of ${MAX_DEPTH} levels`, place);
}
