import { html, Loader, Output, raw } from "tessen";
import { expect, test } from "vitest";
import { failuresOf, project } from "../../../test/support/project.ts";
import { script, watching } from "./support.ts";

test("each build warns of a builder that never became a task, at its line", async () => {
  const body = `const kept = site.task().volatile();
const one = kept.run(() => Output.html("/", "Home"));
kept.run(() => 2);
site.useSitemap().add(one);
site.task("index").using(one);`;
  const site = project({ "build.ts": script(body) });

  for (const { warnings } of [await site.build(), await site.build()]) {
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^build.ts:6 {2}The loader "sitemap" .* Add \.register\(\)/),
      expect.stringMatching(/^build.ts:7 {2}The task "index" .* never ends/),
    ]);
  }
  expect(site.files()).toEqual(["index.html"]);
});

test.each([
  ['site.task("a").using(site.outputs(), site.loadCss()).merge(() => 1);', "argument 2 of using(), a loader's builder"],
  ['site.task("a").each(undefined).map(() => 1);', "argument 1 of each(), undefined"],
  ['new Blueprint({ url: "example.org" });', "The option url must be"],
  ['site.loadDocuments("content/*.md");', 'loadDocuments().glob("content/*.md")'],
  ["site.loadCss().register();", "call .entry()"],
  ["site.loadImages().widths(-1);", "bad-option"],
])("Node reports %s at the script's line", async (line, message) => {
  const { code, stderr } = await project({ "build.ts": script(line) }).run();

  expect(code).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).toContain(`build.ts:3\n${line}\n`);
  expect(stderr.match(/^ +at .*/m)[0]).toContain("build.ts:3:");
  expect(stderr).not.toContain(": undefined");
});

test("html joins any iterable, and refuses a promise or a handle", () => {
  function* items() {
    yield html`<i>`;
    yield "<";
  }
  const query = new URLSearchParams({ a: "1", b: "2" });
  expect(String(html`${items()} ${new Set([1, 2])} ${new Map([["key", "&"]])} ${query}`)).toBe(
    "<i>&lt; 12 &amp; a=1&amp;b=2",
  );

  const refusal = expect.objectContaining({ code: "bad-argument", hint: expect.stringContaining("Add an await") });
  expect(() => html`${[Promise.resolve(1)]}`).toThrow(refusal);
  expect(() => raw(Promise.resolve(""))).toThrow(refusal);
  project().website((site) => expect(() => html`${site.task().run(() => 1)}`).toThrow(refusal));
});

test.each(["{{ a.b }}", "{{ a.b.title }}", "{% for x in a.b %}{% endfor %}", "{% if a.b %}{% endif %}"])(
  "the template %s refuses a promise or a handle",
  async (source) => {
    const website = project({ "a.html": `\n${source}` }).website((site) => {
      const templates = site.loadMinijinja().glob("a.html").register();
      for (const value of [Promise.resolve({}), templates]) {
        site
          .task()
          .using(templates)
          .merge((_, { render }) => render("a.html", { a: { b: value } }));
      }
    });

    const failure = { file: "a.html", line: 2, hint: expect.stringContaining("Add an await") };
    expect(await failuresOf(website.build())).toMatchObject([failure, failure]);
  },
);

test("one bug in a map's callback is printed once, and listed for each item as JSON", async () => {
  const notes = Object.fromEntries([..."abcde"].map((name) => [`${name}.txt`, ""]));
  const site = project({
    ...notes,
    "build.ts": script('site.task("pages").glob("*.txt").map((file) => file.text());'),
  });

  const { stderr } = await site.run();

  expect(stderr.match(/is not a function/g)).toHaveLength(1);
  expect(stderr).toContain("(in pages[a.txt, b.txt and 3 more], task-failed)\nFailed with 1 error");
  expect(JSON.parse((await site.run(["--json"])).stdout).failures).toHaveLength(5);
});

test("sorting an input, or taking a Tracker for an array, gets a hint", async () => {
  const website = project().website((site) => {
    const list = site.task().run(() => [2, 1]);
    const many = site.task().spread(() => [["a", 1]]);
    const both = site.task().using(list, many);
    both.merge((_, list) => list.sort());
    both.merge((_, _list, many) => many.map(String));
  });

  expect(await failuresOf(website.build())).toMatchObject([
    { hint: expect.stringContaining("toSorted()") },
    { hint: expect.stringContaining("values()") },
  ]);
});

test("a loader watches a folder that is named without a slash, even one that comes later", async () => {
  class Counter extends Loader {
    runs = 0;
    addTasks(name) {
      return this.site.task(name).run((ctx) => {
        this.trackWatched(ctx);
        return Output.file("runs.txt", String(++this.runs));
      });
    }
  }
  const site = project({ "partials/a.txt": "a" });
  const website = site.website((site) => new Counter(site, "counter").watch("partials", "later").register());
  const runs = async () => (await website.build()) && site.read("dist/runs.txt");

  expect([await runs(), await runs()]).toEqual(["1", "1"]);
  site.write("partials/a.txt", "edited");
  expect(await runs()).toBe("2");
  site.write("later/b.txt", "b");
  expect(await runs()).toBe("3");
});

test("--watch --force runs every task once, background tasks too", async () => {
  const body = `site.task("page").run(() => console.log("ran page"));
site.task("index").background().run(() => console.log("ran index"));`;
  const site = project({ "build.ts": script(body, "threads: 1") });
  expect((await site.run()).stdout).toContain("ran index");

  const { printed } = await watching(site, ["--port", "0", "--force"]);

  await expect.poll(printed).toContain("ran index");
  expect(printed().match(/ran (page|index)/g)).toEqual(["ran page", "ran index"]);
});
