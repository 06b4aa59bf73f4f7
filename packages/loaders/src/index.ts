export type { Article, Document, DocumentMeta, Heading } from "./document.ts";
export { Loader } from "./loader.ts";
