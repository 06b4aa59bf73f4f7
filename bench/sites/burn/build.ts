import { Blueprint, Output } from "tessen";

const site = new Blueprint({ script: import.meta.url });
const numbers = site.task().spread(() => Array.from({ length: 200 }, (_, seed) => [String(seed), seed] as const));
site
  .task("burn")
  .each(numbers)
  .map((ctx, seed) => {
    let state = seed;
    for (let step = 0; step < 2e7; step++) state = (Math.imul(state, 1664525) + step) | 0;
    return Output.file(ctx.key, String(state));
  });
await site.finish().run();
