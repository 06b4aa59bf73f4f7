export type {
  EachBuilder,
  Env,
  ErrorDetails,
  Failure,
  FetchOptions,
  Frozen,
  Handle,
  Input,
  Inputs,
  Many,
  MapBuilder,
  One,
  Reason,
  Recipe,
  Source,
  SourceFile,
  TaskBuilder,
  TimeUnit,
  Tracker,
  TypeCodec,
  UnitRun,
  UsingBuilder,
  Warning,
} from "@tessen/engine";
export { BuildError, defineType, TessenError } from "@tessen/engine";
export type {
  Article,
  Component,
  Document,
  DocumentMeta,
  FeedItem,
  FeedOptions,
  GitDates,
  Heading,
  Image,
  ImageFormat,
  ImageSource,
  IslandOptions,
  Page,
  PagefindOptions,
  PictureOptions,
  Script,
  ShortcodeCall,
  SitemapOptions,
  Stylesheet,
  Templates,
  Term,
} from "@tessen/loaders";
export { Loader, paginate, parseDate, slugify, taxonomy } from "@tessen/loaders";
export type { Context, ImportMap, Routed, Site, Store } from "@tessen/site";
export { Html, html, Output, raw, rewriteUrls } from "@tessen/site";
export type { BlueprintOptions } from "@tessen/site/pipeline";
export { Blueprint } from "./blueprint.ts";
export type { Diagnostics } from "./diagnostics.ts";
export type { TaskGraph } from "./report/graph.ts";
export type { GraphTask, TaskReport } from "./report/tasks.ts";
export type { BuildOptions, Watching, WatchOptions, Website } from "./website.ts";
