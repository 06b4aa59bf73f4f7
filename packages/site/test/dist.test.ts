import { statSync } from "node:fs";
import { Output } from "tessen";
import { expect, test } from "vitest";
import { failuresOf, project, ran } from "../../../test/support/project.ts";

/** A site whose files are the build's data: `{ path: text }`. */
function filesSite(files = {}, options = {}) {
  const site = project(files);
  const define = (site) =>
    site.task("files").run((ctx) => Object.entries(ctx.env.data).map(([path, text]) => Output.file(path, text)));
  return { site, build: (data) => site.website(define, options).build(data) };
}

test("only changed files are written; stale ones go with their folders; other people's stay", async () => {
  const { site, build } = filesSite({ "dist/CNAME": "x", "dist/.git/HEAD": "y", "dist/old/theirs": "z" });
  await build({ same: "1", changed: "1", "old/ours": "1", "gone/deep/file": "1" });
  const { mtimeMs } = statSync(site.path("dist/same"));

  const result = await build({ same: "1", changed: "2" });

  expect(result).toMatchObject({ written: ["changed"], removed: ["gone/deep/file", "old/ours"] });
  expect(site.files()).toEqual([".git/HEAD", "CNAME", "changed", "old/theirs", "same"]);
  expect(statSync(site.path("dist/same")).mtimeMs).toBe(mtimeMs);
});

test("the manifest outlasts the cache, and reveals no path", async () => {
  const { site, build } = filesSite({ "dist/CNAME": "x" });
  await build({ kept: "1", "secret/draft": "1" });
  expect(site.read("dist/.tessen")).toMatch(/^tessen 1\n([0-9a-f]{20}\n){3}$/);
  site.remove(".cache");

  expect(await build({ kept: "1" })).toMatchObject({ written: [], removed: ["secret/draft"] });
  expect(site.files()).toEqual(["CNAME", "kept"]);
});

test("a manifest of format 1 is understood", async () => {
  const { site, build } = filesSite({
    "dist/.tessen": "tessen 1\r\nb3dda5b674f9ce730a37\r\n4c6f2f8abae3a43c144d\r\n",
    "dist/a/index.html": "ours",
    "dist/CNAME": "theirs",
  });

  await build({});

  expect(site.files()).toEqual(["CNAME"]);
});

test("a file that was altered or deleted is restored, and so is all of dist", async () => {
  const { site, build } = filesSite();
  const files = { a: "1", "b/c": "2", d: "3" };
  await build(files);
  const clean = site.snapshot();

  site.write("dist/a", "9");
  site.remove("dist/b");
  expect((await build(files)).written).toEqual(["a", "b/c"]);
  site.remove("dist/.tessen");
  expect((await build(files)).written).toEqual([]);
  expect(site.snapshot()).toEqual(clean);
  site.remove("dist");
  await build(files);
  expect(site.snapshot()).toEqual(clean);
});

test("a file may become a folder, and a folder a file", async () => {
  const { site, build } = filesSite();
  for (const path of ["a", "a/b/c", "a", "A"]) {
    await build({ [path]: path });
    expect(site.files()).toEqual([path]);
  }
});

test.each([
  ["output-conflict", /one path: a from files and a from files/, { a: "1", "./a": "1" }],
  ["output-conflict", /letter case.*Docs\/x.*docs\/x/, { "Docs/x": "", "docs/x": "" }],
  ["output-conflict", /letter case or accents/, { "\u00e9": "", "e\u0301": "" }],
  ["output-conflict", /a file where another needs a folder/, { a: "", "a/b": "" }],
  ["output-outside-dist", /"\.\.\/x" is outside dist/, { "../x": "" }],
  ["output-outside-dist", /outside dist/, { "a\\..\\..\\x": "" }],
  ["bad-output-path", /reserved/, { ".tessen": "" }],
  ["bad-output-path", /reserved/, { ".git/config": "" }],
  ["bad-output", /must be text or bytes, but got number/, { a: 1 }],
])("%s (%s) leaves dist as it was", async (code, message, files) => {
  const { site, build } = filesSite();
  await build({ page: "old" });
  const before = site.snapshot();

  const failures = await failuresOf(build({ page: "new", ...files }));

  expect(failures).toMatchObject([{ code, message: expect.stringMatching(message) }]);
  expect(site.snapshot()).toEqual(before);
  expect(site.exists("x")).toBe(false);
});

test("a conflict names both sources, in every build", async () => {
  const site = project({ "about.md": "", "about/index.md": "" });
  const website = site.website((site) =>
    site
      .task("pages")
      .glob("**/*.md")
      .map((_, file) => Output.html(file.path, "")),
  );

  for (const _ of [1, 2])
    await expect(website.build()).rejects.toThrow(/pages\[about\.md\].*pages\[about\/index\.md\]/);
});

test("nothing is written or deleted through a symlink", async () => {
  const { site, build } = filesSite({ "outside/page": "theirs", "outside/target": "theirs" });
  await build({ "folder/page": "ours", link: "ours" });
  site.remove("dist/folder");
  site.link("dist/folder", site.path("outside"));
  site.remove("dist/link");
  site.link("dist/link", site.path("outside/target"));

  expect(await failuresOf(build({ "folder/page": "new" }))).toMatchObject([{ code: "dist-obstructed" }]);
  await build({ link: "new" });

  expect(site.snapshot("outside")).toEqual({ page: "theirs", target: "theirs" });
  expect(site.read("dist/link")).toBe("new");
});

test("someone else's file is never lost to an output", async () => {
  const { site, build } = filesSite({ "dist/robots.txt": "theirs", "dist/folder/theirs": "", "dist/file": "" });
  expect(await failuresOf(build({ folder: "", "file/page": "" }))).toMatchObject([
    { code: "dist-obstructed" },
    { code: "dist-obstructed" },
  ]);

  const { warnings } = await build({ "robots.txt": "ours" });

  expect(site.read("dist/robots.txt")).toBe("ours");
  expect(site.read(warnings[0].message.split(`now ${site.root}/`)[1])).toBe("theirs");
});

test.each([".", "..", "content", ".cache", "alias", "data"])("a dist of %s is refused", async (dist) => {
  const site = project({ "content/posts/a.md": "a", "data/b.txt": "b" });
  site.link("alias", site.path("content"));
  const website = site.website(
    (site) =>
      site
        .task()
        .glob("content/posts/*.md")
        .map((ctx) => Output.file("b.txt", ctx.read("data/b.txt") + 1)),
    { dist },
  );

  await expect(website.build()).rejects.toMatchObject({ code: "unsafe-dist" });
  expect(site.read("data/b.txt")).toBe("b");
});

test("Outputs are written from results and arrays, but not from objects, recipes or unpublished tasks", async () => {
  const site = project();
  const website = site.website((site) => {
    const recipe = site.task().define(() => Output.file("recipe", ""));
    site
      .task()
      .run(async (ctx) => [
        Output.file("a", ""),
        null,
        [Output.file("b", new Uint8Array([0, 255]))],
        { inner: await ctx.require(recipe, 1) },
      ]);
    const draft = site
      .task()
      .unpublished()
      .spread(() => [["k", Output.html("page", " x ")]]);
    site
      .task()
      .each(draft)
      .map((_, page) => Output.file(page.path, page.data.trim()));
  });

  await website.build();

  expect(site.snapshot()).toMatchObject({ a: "", b: "\x00\xff", "page/index.html": "x" });
  expect(site.files()).toHaveLength(3);
});

test("an equal asset is stored once, and goes with its last user, also one that is filtered out", async () => {
  const site = project({ "a.txt": "same", "b.txt": "same", "draft.txt": "secret" });
  const website = site.website((site) => {
    const all = site
      .task()
      .glob("*.txt")
      .map((ctx, file) => ctx.store.save(file.bytes(), "bin"));
    site
      .task()
      .each(all)
      .filter((ctx) => ctx.env.data || ctx.key !== "draft.txt");
  });
  const assets = async (drafts) =>
    (await website.build(drafts)) &&
    site
      .files()
      .map((path) => site.read(`dist/${path}`))
      .sort();

  expect(await assets(true)).toEqual(["same", "secret"]);
  site.remove("a.txt");
  expect(await assets(false)).toEqual(["same"]);
  expect(site.files()[0]).toMatch(/^hash\/[0-9a-f]{20}\.bin$/);
});

test("copyStatic copies folders and files, one at a time", async () => {
  const site = project({
    "st[a]tic/.well-known/x": "1",
    "st[a]tic/50% off.png": "2",
    "st[a]tic/.DS_Store": "",
    "robots.txt": "3",
  });
  const website = site.website((site) => site.copyStatic("./st[a]tic/", "assets").copyStatic("robots.txt"));
  await website.build();
  expect(site.files()).toEqual(["assets/.well-known/x", "assets/50% off.png", "robots.txt"]);

  site.write("st[a]tic/50% off.png", "4");
  const result = await website.build();

  expect([ran(result), result.written]).toEqual([{ static: 1 }, ["assets/50% off.png"]]);
});

test("copyStatic finds a file that is made after the script has loaded", async () => {
  const site = project();
  const website = site.website((site) => site.copyStatic("CNAME"));
  await website.build();

  site.write("CNAME", "example.org");

  expect((await website.build()).written).toEqual(["CNAME"]);
});
