import { pbkdf2Sync } from "node:crypto";
import { Blueprint, Output } from "tessen";

const site = new Blueprint({ script: import.meta.url });
const numbers = site.task().spread(() => Array.from({ length: 600 }, (_, seed) => [String(seed), seed] as const));
site
  .task("burn")
  .each(numbers)
  .map((ctx) => Output.file(ctx.key, pbkdf2Sync(ctx.key, "salt", 100_000, 32, "sha256")));
await site.finish().run();
