import { expect, test } from "vitest";
import { openPage } from "../../../test/support/browser.ts";
import { project } from "../../../test/support/project.ts";
import { script } from "./support.ts";

const ODD_NAME = 'say "hi" <b> & \\ `end`';

function diamond(site) {
  const posts = site
    .task("blog/posts")
    .glob("posts/*.txt")
    .map((_, file) => file.text());
  const config = site.task("config").run((ctx) => ctx.read("config.txt"));
  const shout = site.task("shout").define((_, text) => text.toUpperCase());
  const pages = site
    .task("blog/pages")
    .each(posts)
    .using(config)
    .map((ctx, post) => ctx.require(shout, post));
  site
    .task(ODD_NAME)
    .using(pages)
    .merge((_, pages) => pages.values());
}

function diamondSite() {
  const site = project({ "posts/a.txt": "a", "config.txt": "c" });
  return { site, website: site.website(diamond) };
}

test("the graph lists tasks, their order and what can run together", () => {
  const { graph } = diamondSite().website;

  expect(graph.tasks[3]).toEqual({ name: "blog/pages", kind: "map", inputs: ["blog/posts", "config"], requires: [] });
  expect(graph.levels()).toEqual([["blog/posts", "config", "shout"], ["blog/pages"], [ODD_NAME]]);
  expect(graph.order()).toEqual(["blog/posts", "config", "shout", "blog/pages", ODD_NAME]);
});

test("what a task required counts once it has run, even among recipes that require each other", async () => {
  const website = project().website((site) => {
    site.task("first").run((ctx) => ctx.require(even, 3));
    const even = site.task("even").define((ctx, number) => number === 0 || ctx.require(odd, number - 1));
    const odd = site.task("odd").define((ctx, number) => number !== 0 && ctx.require(even, number - 1));
  });

  await website.build();

  expect(website.graph.levels()).toEqual([["even", "odd"], ["first"]]);
});

test("affected names the tasks that a path reaches", async () => {
  const { site, website } = diamondSite();
  await website.build();
  const { graph } = site.website(diamond);
  const sorted = async (paths, of = website.graph) => (await of.affected(paths)).sort();

  expect(await sorted(["config.txt"])).toEqual(["blog/pages", "config", ODD_NAME]);
  expect(await sorted([site.path("posts/new.txt")], graph)).toEqual(["blog/pages", "blog/posts", ODD_NAME]);
  expect(await sorted(["unrelated.txt"])).toEqual([]);
});

test("drawings show groups and required tasks, and names stay text", async () => {
  const { website } = diamondSite();
  await website.build();

  expect(website.graph.toMermaid()).toBe(`flowchart LR
  subgraph g0["blog"]
    t0[["blog/posts<br>glob"]]
    t3[["blog/pages<br>map"]]
  end
  t1("config<br>run")
  t2{{"shout<br>recipe"}}
  t4("say #34;hi#34; #60;b#62; #38; #92; #96;end#96;<br>merge")
  t0 --> t3
  t1 --> t3
  t2 -.-> t3
  t3 --> t4
`);
  expect(website.graph.toDot()).toContain('t4 [label="say \\"hi\\" <b> &amp; \\\\ `end`\\nmerge"');
  expect(website.graph.toDot()).toContain("t2 -> t3 [style=dashed];");
});

test("Diagnostics.toMermaid colours the slowest task hottest, and reused ones grey", async () => {
  const website = project().website((site) => {
    site.task("steady").run(() => 1);
    site
      .task("slow")
      .volatile()
      .run(() => new Promise((resolve) => setTimeout(resolve, 20)));
  });
  await website.build();

  const drawing = (await website.build()).toMermaid();

  expect(drawing).toMatch(/t0\("steady<br>1 reused"\)\n {2}t1\("slow<br>[\d.]+ m?s, 1 ran"\)/);
  expect(drawing).toMatch(/style t0 fill:#e9ecef.*\n {2}style t1 fill:#f0654a/);
});

test("the waterfall is a valid picture with a lane for each thread and the critical path", async () => {
  const body = `import { isMainThread } from "node:worker_threads";
const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const aside = site.task("aside").run(() => 1);
const items = site.task("items").spread(() => Array.from({ length: 200 }, (_, index) => [\`\${index}\`, index]));
const work = site.task("work").each(items).map(() => pause(isMainThread ? 50 : 1));
site.task(${JSON.stringify(ODD_NAME)}).using(work, aside).merge(() => pause(5));`;
  const site = project({ "build.ts": script(body, "threads: 2") });
  const [{ page }] = await Promise.all([openPage(), site.build(["--profile", "build.svg"])]);

  await page.goto(`file://${site.path("build.svg")}`);

  const texts = (selector) => page.locator(selector).allTextContents();
  expect(await texts("parsererror")).toEqual([]);
  expect(await texts("text")).toEqual(expect.arrayContaining(["critical path", "main thread", "worker 1"]));
  const critical = (await texts(".critical > title")).map((title) => title.replace(/( \(.*\))?: [^:]*$/, ""));
  expect([...new Set(critical)]).toEqual(["items", "work", ODD_NAME]);
});
