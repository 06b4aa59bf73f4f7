import { createRequire } from "node:module";

/** A function that loads a package at its first call, so that a build pays only for the libraries that it runs. */
export function library<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(name) as T);
}
