import { ABSENT, FINGERPRINT_LENGTH, fingerprint } from "../fingerprint.ts";

declare const brand: unique symbol;

/**
 * Stored content: its hash, and then either `=` and short text, or `@` and its place in a pack. It is one string because
 * a big site loads a million of them, and arrays would triple the work of the parser and the garbage collector.
 */
export interface Blob {
  readonly [brand]: true;
}

/** Where packed bytes are. */
export interface Place {
  readonly pack: string;
  readonly offset: number;
  readonly length: number;
}

const asText = (blob: Blob): string => blob as unknown as string;
const asBlob = (...parts: (string | number)[]): Blob => parts.join("") as unknown as Blob;

export function inlineBlob(text: string, hash: string = fingerprint(text)): Blob {
  return asBlob(hash, "=", text);
}

export function packedBlob(hash: string, { pack, offset, length }: Place): Blob {
  return asBlob(hash, "@", pack, " ", offset, " ", length);
}

export function hashOf(blob: Blob | undefined): string {
  return blob === undefined ? ABSENT : asText(blob).slice(0, FINGERPRINT_LENGTH);
}

/** The blob's text if it holds that itself, else its place. */
export function locate(blob: Blob): string | Place {
  const rest = asText(blob).slice(FINGERPRINT_LENGTH + 1);
  if (asText(blob)[FINGERPRINT_LENGTH] === "=") return rest;
  const [pack = "", offset, length] = rest.split(" ");
  return { pack, offset: Number(offset), length: Number(length) };
}
