import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { checkout, Project } from "./support/project.ts";
import { sh } from "./support/shell.ts";

/** A whole site without one annotation. Every case below is a line added to it. */
const SITE = `import { Blueprint, type Frozen, html, type Many, type One, Output, paginate, taxonomy, type Tracker } from "tessen";
import { z } from "zod";

const site = new Blueprint({ script: import.meta.url, url: "https://example.org/" });
const Post = z.object({ title: z.string(), date: z.date(), tags: z.array(z.string()).default([]) });
const posts = site.loadDocuments(Post).glob("posts/*.md").base("posts").register();
const articles = site.renderMarkdown(posts).register();
const styles = site.loadCss().entry("site.css").register();
const layouts = site.loadMinijinja().glob("layouts/*.html").base("layouts").register();
const pages = site.task("pages").each(articles).using(styles, layouts).map((_, article, styles, layouts) =>
  Output.html(article, layouts.render("article.html", { article, css: styles.get("site.css").url })));
site.usePagefind().index(pages).register();

const count = site.task().using(posts).merge((_, posts) => posts.size);
const list = site.task().run(async () => ({ names: ["a"], index: new Map([["a", 1]]), bytes: new Uint8Array(1) }));
const double = site.task().define((_, args: { of: number }) => args.of * 2);
const islands = site.loadSvelte<{ start: number }>().entry("Counter.svelte").register();
const images = site.loadImages().glob("*.png").register();
const themed = new Blueprint<{ theme: { dark: boolean } }>();
await site.finish().run();

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only for exactly this type, so never for any. */
declare function is<T>(): <V>(value: V, ...proof: Same<V, T> extends true ? [] : [never]) => void;
`;

const RIGHT = {
  "the handles": "is<Many<Output>>()(pages); is<One<number>>()(count);",
  "a schema's output":
    "site.task().each(articles).map((_, { matter }) => [is<string>()(matter.title), is<readonly string[]>()(matter.tags)]);",
  "an article": "site.task().each(articles).map((ctx, post) => is<string[]>()([ctx.key, post.html, post.meta.href]));",
  "inputs, in order":
    "site.task().glob('*').using(count).using(styles).map((_, file, n, css) => [is<string>()(file.text()), is<number>()(n), is<string>()(css.get('').url)]);",
  "a Many as a Tracker": "site.task().using(pages).merge((_, pages) => is<Tracker<Output>>()(pages));",
  "a spread":
    "is<Many<number>>()(site.task().using(posts).spread((_, posts) => posts.entries().map(([key]) => [key, key.length])));",
  "a spread from a generator":
    "is<Many<number>>()(site.task().using(count).spread(function* (_, n) { yield ['n', n]; }));",
  "a filter": "is<typeof posts>()(site.task().each(posts).filter((_, post) => post.matter.tags.length > 0));",
  "what is required":
    "site.task().run(async (ctx) => [is<number>()(await ctx.require(double, { of: 1 })), is<number>()(await ctx.require(count))]);",
  "a revived value":
    "is<One<URL>>()(site.task().revive((text: string) => new URL(text)).run(() => 'https://example.org/'));",
  "global data":
    "themed.task().run((ctx) => is<boolean>()(ctx.env.data.theme.dark)); themed.finish().build({ theme: { dark: true } });",
  "loaded data":
    "site.task().each(site.loadData(z.object({ n: z.number() })).glob('*.json').register()).map((_, data) => is<number>()(data.n));",
  "a shortcode's inputs":
    "site.renderMarkdown(posts).using(count).shortcode('n', (_, { document }, n) => html`${is<number>()(n)}${is<string>()(document.matter.title)}`);",
  "pages and terms":
    "site.task().using(posts).merge((_, posts) => taxonomy(posts.values(), (post) => post.matter.tags).flatMap(({ items }) => paginate(items, { size: 2, href: '/' })).flatMap((page) => page.items.map((post) => is<string>()(post.matter.title))));",
  "a result passed on":
    "site.task().each(site.task().each(posts).map((_, post) => ({ post }))).map((_, { post }) => Output.html(post, post.matter.date.toISOString()));",
  "a resolved handle":
    "is<number>()(await site.finish().resolve(count)); is<Map<string, Frozen<Output>>>()(await site.finish().resolve(pages));",
};

/** Each line, with part of the compiler's message: a line that fails for another reason shows nothing. */
const WRONG = {
  "any, taken for a type": ["is<string>()(JSON.parse(''));", "Expected 2 arguments"],
  "a wrong field": ["site.task().each(articles).map((_, post) => post.matter.titel);", "'titel' does not exist"],
  "a field of the wrong type": [
    "site.task().each(posts).map((_, post) => post.matter.date.trim());",
    "'trim' does not exist",
  ],
  "a document's text on an article": [
    "site.task().each(articles).map((_, post) => post.text);",
    "'text' does not exist",
  ],
  "a One given to each": ["site.task().each(count);", "'One<number>' is not assignable"],
  "a recipe given to using": ["site.task().using(double);", "Recipe<"],
  "a loader that was not registered": ["site.task().using(site.loadCss().entry('a.css'));", "CssLoader"],
  "inputs in the wrong order": [
    "site.task().using(styles, layouts).merge((_, layouts) => layouts.render('a', {}));",
    "'render' does not exist",
  ],
  "an input that was not given": [
    "site.task().using(count).merge((_: unknown, a: number, b: number) => a + b);",
    "not assignable",
  ],
  "a handle used as its value": ["site.task().run(() => styles.get('site.css'));", "'get' does not exist"],
  "an item that may be missing": [
    "site.task().using(styles).merge((_, styles) => styles.find('a').url);",
    "possibly 'undefined'",
  ],
  "a key outside a map": ["site.task().run((ctx) => ctx.key.length);", "possibly 'undefined'"],
  "a spread without keys": ["site.task().using(count).spread((_, n) => [n]);", "not assignable"],
  "a modifier after the inputs": ["site.task().using(count).volatile();", "'volatile' does not exist"],
  "a build without its data": ["themed.finish().build();", "Expected 1-2 arguments"],
  "a run without its data": ["themed.finish().run();", "Expected 1 arguments"],
  "watch mode without its data": ["themed.finish().watch();", "Expected 1-2 arguments"],
  "data of the wrong shape": [
    "themed.finish().build({ theme: { dark: 1 } });",
    "'number' is not assignable to type 'boolean'",
  ],
  "data for a site that takes none": [
    "site.finish().build({ force: true });",
    "not assignable to parameter of type 'undefined'",
  ],
  "a change to an input": ["site.task().each(posts).map((_, post) => { post.matter.title = ''; });", "read-only"],
  "an input sorted in place": [
    "site.task().using(list).merge((_, list) => list.names.sort());",
    "'sort' does not exist",
  ],
  "a change to an input's Map": [
    "site.task().using(list).merge((_, list) => list.index.clear());",
    "'clear' does not exist",
  ],
  "a change to the data": ["themed.task().run((ctx) => { ctx.env.data.theme.dark = true; });", "read-only"],
  "wrong recipe arguments": [
    "site.task().run((ctx) => ctx.require(double, { of: '1' }));",
    "'string' is not assignable to type 'number'",
  ],
  "a recipe without arguments": ["site.task().run((ctx) => ctx.require(double));", "Recipe<"],
  "a stored value that revive cannot take": [
    "site.task().revive((text: string) => text.length).run(() => 1);",
    "'number' is not assignable",
  ],
  "wrong island props": [
    "site.task().each(islands).map((_, counter) => counter.island({ start: '1' }));",
    "'string' is not assignable to type 'number'",
  ],
  "missing island props": ["site.task().each(islands).map((_, counter) => counter.prerender({}));", "start"],
  "an unknown time to wake": [
    "site.task().each(islands).map((_, counter) => counter.island({ start: 1 }, { when: 'soon' }));",
    '"soon"',
  ],
  "a picture without alt": ["site.task().each(images).map((_, image) => image.picture({}));", "'alt'"],
  "an unknown image format": ["site.loadImages().format('bmp');", '"bmp"'],
  "stylesheets rendered as Markdown": ["site.renderMarkdown(styles);", "Many<Stylesheet>"],
  "stylesheets given as images": ["site.renderMarkdown(posts).images(styles);", "Many<Stylesheet>"],
  "a search index of articles": ["site.usePagefind().index(articles);", "Many<Article"],
  "a sitemap of documents": ["site.useSitemap().add(posts);", "Many<Document"],
  "a feed item without a date": [
    "site.useFeed({ path: 'f.xml', title: '' }).items(posts, ({ meta }) => ({ title: '', href: meta.href }));",
    "'date'",
  ],
  "a body that is a promise": ["Output.html('/', Promise.resolve(''));", "Promise<string>"],
  "an unknown unit of time": ["site.task().run((ctx) => ctx.now('second'));", '"second"'],
};

const lines = [...Object.values(RIGHT), ...Object.values(WRONG).map(([line]) => line)];
const first = SITE.split("\n").length;
let site = null;
let errors = null;

beforeAll(async () => {
  site = new Project({ "build.ts": SITE + lines.join("\n") }, ["zod", "@types/node"]);
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--types", "node", "--pretty", "false", "build.ts"];
  const tsc = join(checkout, "node_modules/typescript/bin/tsc");
  const output = await sh(site, ".", process.execPath, tsc, ...flags).catch((error) => error.stdout);
  errors = Object.groupBy(
    output.split(/\n(?=\S)/),
    (error) => lines[/^build\.ts\((\d+),/.exec(error)?.[1] - first] ?? "site",
  );
});
afterAll(() => site.dispose());

test("a site compiles without annotations, against the built declarations", () => {
  expect(errors.site).toBeUndefined();
});

test.each(Object.entries(RIGHT))("the type of %s is inferred", (_, line) => {
  expect(errors[line]).toBeUndefined();
});

test.each(Object.entries(WRONG))("%s does not compile", (_, [line, message]) => {
  expect(errors[line]?.join("\n")).toContain(message);
});
