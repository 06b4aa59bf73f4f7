import { posix } from "node:path";
import peggy from "peggy";
import { Blueprint, type Frozen, html, Output, type Recipe, TessenError } from "tessen";
import { type Command, draw, type Step } from "./turtle.ts";

// Tessen cannot see what code given to `new Function` reads. A parser reads only its input, so we vouch for it.
const site = new Blueprint({ script: import.meta.url, reuse: "trusted" });

/** Runs a step of peggy's, and turns its complaint into an error that points into `file`. */
function located<T>(file: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const { message, location } = error as peggy.GrammarError;
    throw location ? new TessenError("syntax-error", message, { file, ...location.start }) : error;
  }
}

// Grammar → parser. The parser's source is what is cached, and each thread makes a function of it once.
const compile = site
  .task("compile")
  .revive((source: string): peggy.Parser => new Function(`return (${source})`)())
  .define((ctx, file: string) => located(file, () => peggy.generate(ctx.read(file), { output: "source" })));

// Program → commands.
const parse = site.task("parse").define(async (ctx, file: string): Promise<Command[]> => {
  const parser = await ctx.require(compile, "turtle.peggy");
  return located(file, () => parser.parse(ctx.read(file)));
});

// Commands → steps. Only now is it known which files a program includes, so this recipe requires itself for each.
const link: Recipe<string, Step[]> = site.task("link").define(async (ctx, file: string) => {
  async function expand(commands: Frozen<Command[]>): Promise<Step[]> {
    const parts: Frozen<Step[]>[] = [];
    for (const command of commands) {
      if (command.type === "include") parts.push(await ctx.require(link, posix.join(file, "..", command.file)));
      else if (command.type === "repeat") parts.push(...Array(command.times).fill(await expand(command.body)));
      else parts.push([command]);
    }
    return parts.flat();
  }
  return expand(await ctx.require(parse, file));
});

const figures = site
  .task("figures")
  .glob("programs/*.turtle")
  .map(async (ctx, file) => {
    const drawing = draw(await ctx.require(link, file.path));
    return html`<figure>${drawing}<figcaption><h2>${file.path}</h2><pre>${file.text()}</pre></figcaption></figure>`;
  });

site
  .task("page")
  .using(figures)
  .merge((ctx, figures) =>
    Output.html(
      "/",
      html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Turtle drawings</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${ctx.store.save(ctx.read("style.css"), "css")}">
<h1>Turtle drawings</h1>
<main>${figures.values()}</main>
</html>
`,
    ),
  );

await site.finish().run();
