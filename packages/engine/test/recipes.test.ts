import { Blueprint, Output } from "tessen";
import { describe, expect, test } from "vitest";
import { failuresOf, project, ran } from "../../../test/support/project.ts";
import { sharedMap, siteOf } from "../../../test/support/scripts.ts";

/** Each story runs in one process, in a new process for each build, and with a worker that takes part. */
describe.each(["one process", "new processes", "two threads"])("in %s", (setting) => {
  /** `users` is a map over 40 items, whose callback is `use`. */
  function story(declarations, use, files = {}) {
    const code = `${declarations}\nconst users = ${sharedMap("users", 40, use, setting === "two threads")};`;
    const site = setting === "one process" ? project(files) : siteOf(code, files);
    const website =
      setting === "one process" && site.website((site) => new Function("site", "Output", code)(site, Output));
    const flags = ["--json", "--threads", setting === "two threads" ? "2" : "1"];
    const build = async () => {
      const result = website
        ? await website.build().catch((error) => error)
        : JSON.parse((await site.run(flags)).stdout);
      const all = result.runs?.filter(({ task }) => task === "users") ?? [];
      if (setting === "two threads" && all.length === 40) expect(all.some(({ thread }) => thread === 1)).toBe(true);
      return result;
    };
    return { site, build };
  }

  test("a recipe runs once for equal arguments, only when required, and is cached", async () => {
    const { site, build } = story(
      `site.task("unused").define(() => { throw new Error("never"); });
       const size = site.task("size").define((ctx, { file }) => ctx.read(file).length);`,
      `async (ctx, n) => Output.file(ctx.key, String(await ctx.require(size, n % 2 ? { file: "a", x: 1 } : n % 4 ? { x: 1, file: "a" } : { file: "b" })))`,
      { a: "1", b: "22" },
    );
    expect(ran(await build())).toMatchObject({ size: 2, users: 40 });
    expect(ran(await build())).toEqual({});

    site.write("b", "33");
    expect(ran(await build())).toEqual({ size: 1 });
    site.write("b", "333");
    expect(ran(await build())).toEqual({ size: 1, users: 10 });
    expect(site.read("dist/4")).toBe("3");
  });

  test("a branch that is no longer taken is not run, triggers nothing, and publishes nothing", async () => {
    const { site, build } = story(
      `const style = site.task("style").define((ctx, name) => ctx.store.save(ctx.read(name), "css"));`,
      `async (ctx) => ctx.require(style, ctx.read("choice"))`,
      { choice: "a", a: "first", b: "second" },
    );
    await build();
    site.write("choice", "b");
    site.remove("a");

    const switched = await build();

    expect(switched.runs.filter(({ task }) => task === "style").map(({ key }) => key)).toEqual(['"b"']);
    expect(site.files().map((path) => site.read(`dist/${path}`))).toEqual(["second"]);
    site.write("a", "third");
    expect(ran(await build())).toEqual({});
  });

  test("a required handle is a dependency, and may be an argument", async () => {
    const { site, build } = story(
      `const files = site.task("files").glob("*.txt").map((_, file) => file.text());
       const pick = site.task("pick").define(async (ctx, { from }) => (await ctx.require(from)).get("a.txt"));`,
      `async (ctx) => Output.file(ctx.key, await ctx.require(pick, { from: files }))`,
      { "a.txt": "a", "b.txt": "b" },
    );
    await build();

    site.write("b.txt", "B");
    expect(ran(await build())).toEqual({ files: 1 });
    site.write("a.txt", "A");
    expect(ran(await build())).toEqual({ files: 1, pick: 1, users: 40 });
  });

  test("a failure is reported once, however many require it", async () => {
    const { build } = story(
      `const bad = site.task("bad").define(() => { throw new Error("broken"); });`,
      `(ctx) => ctx.require(bad, 1)`,
    );

    expect((await build()).failures).toMatchObject([{ task: "bad", key: "1", message: "broken" }]);
  });

  test("a failure that every requirer catches does not fail the build, and its mend is noticed", async () => {
    const { site, build } = story(
      `const optional = site.task("optional").run((ctx) => ctx.read("maybe"));`,
      `async (ctx) => Output.file(ctx.key, await ctx.require(optional).catch((error) => error.failures[0].code))`,
    );
    await build();
    expect(site.read("dist/7")).toBe("missing-file");
    expect(ran(await build())).toEqual({ optional: 1 });

    site.write("maybe", "here");
    await build();

    expect(site.read("dist/7")).toBe("here");
  });

  test("a cycle is printed", async () => {
    const { build } = story(
      `const ring = site.task("ring").define((ctx, n) => ctx.require(ring, (n + 1) % 3));`,
      `(ctx, n) => ctx.require(ring, n % 3)`,
    );

    expect((await build()).failures).toMatchObject([
      { code: "dependency-cycle", message: expect.stringContaining("ring[0] → ring[1] → ring[2] → ring[0]") },
    ]);
  });

  test("a chain of 10,000 recipes works, and is checked without running", async () => {
    const { site, build } = story(
      `const sum = site.task("sum").define(async (ctx, n) => n === 0 ? 0 : n + await ctx.require(sum, n - 1));
       site.task().run(async (ctx) => Output.file("sum", String(await ctx.require(sum, 10_000))));`,
      `() => 0`,
    );

    expect(ran(await build()).sum).toBe(10_001);
    expect(site.read("dist/sum")).toBe("50005000");
    expect(ran(await build())).toEqual({});
  });
});

test("a cycle through a declared input is found", async () => {
  const website = project().website((site) => {
    const first = site.task("first").run((ctx) => ctx.require(second));
    const second = site
      .task("second")
      .using(first)
      .merge(() => 1);
  });

  for (const only of [undefined, "first"]) {
    expect(await failuresOf(website.build(undefined, { only }))).toMatchObject([
      { message: expect.stringContaining("first → second → first") },
    ]);
  }
});

test("many recipes that wait for the last of them do not block it", async () => {
  const website = project().website((site) => {
    const step = site.task("step").define((ctx, n) => (n === 50 ? n : ctx.require(step, 50)));
    site.task().run((ctx) => Promise.all(Array.from({ length: 51 }, (_, n) => ctx.require(step, n))));
  });

  expect(ran(await website.build()).step).toBe(51);
});

test("wrong handles, names and arguments are refused", async () => {
  const site = new Blueprint({ root: project().root });
  const foreign = new Blueprint().task("other").run(() => 1);
  const one = site.task("name").run((ctx) => ctx.require(foreign));
  const recipe = site.task("recipe").define(() => 1);
  site.task("caller").run((ctx) => ctx.require(recipe, () => {}));

  expect(() =>
    site
      .task()
      .using(foreign)
      .merge(() => 1),
  ).toThrow(/another Blueprint/);
  expect(() => site.task("name").run(() => 1)).toThrow(/Two tasks are named "name"/);
  expect(() =>
    site
      .task()
      .each(one)
      .map(() => 1),
  ).toThrow(/a One/);
  const failures = await failuresOf(site.finish().build());
  expect(failures.map(({ code }) => code).sort()).toEqual(["bad-argument", "foreign-handle"]);
  expect(() => site.task().run(() => 1)).toThrow(/after finish/);
});

test("resolve and only run just what is needed, and delete nothing", async () => {
  const blog = project({ "a.txt": "a", "b.txt": "b" });
  const handles = {};
  const website = blog.website((site) => {
    handles.files = site
      .task("files")
      .lazy("text")
      .glob("*.txt")
      .map((_, file) => ({ text: file.text() }));
    site
      .task("blog/pages")
      .each(handles.files)
      .map((ctx, { text }) => Output.file(ctx.key, text));
    handles.other = site.task("other").run(() => Output.file("other", "x".repeat(2000)));
  });

  expect(await website.resolve(handles.files)).toEqual(
    new Map([
      ["a.txt", { text: "a" }],
      ["b.txt", { text: "b" }],
    ]),
  );
  expect((await website.resolve(handles.other)).data).toHaveLength(2000);
  expect(blog.exists("dist")).toBe(false);
  expect(ran(await website.build())).toEqual({ "blog/pages": 2 });

  blog.write("a.txt", "A");
  blog.remove("b.txt");
  expect(await website.build(undefined, { only: "blog" })).toMatchObject({ written: ["a.txt"], removed: [] });
  const whole = await website.build();
  expect([ran(whole), whole.removed]).toEqual([{}, ["b.txt"]]);
  await expect(website.build(undefined, { only: "blag" })).rejects.toThrow(/nearest are: blog\/pages/);
});
