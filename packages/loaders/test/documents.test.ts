import { Output } from "tessen";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failuresOf, project, ran } from "../../../test/support/project.ts";

/** Builds a site that loads `content/`, and returns the documents by path. */
async function load(files, schema = undefined, configure = (loader) => loader) {
  const found = {};
  const website = project(files).website((site) => {
    const documents = configure(site.loadDocuments(schema).glob("content/**/*").base("content")).register();
    site
      .task("pages")
      .each(documents)
      .map((ctx, document) => {
        found[ctx.key] = { ...document };
        return Output.html(document, document.text);
      });
  });
  await website.build();
  return found;
}

const loadOne = async (text, schema) => (await load({ "content/a.md": text }, schema))["content/a.md"];
const failureOf = async (text, schema) => (await failuresOf(loadOne(text, schema)))[0];
const yaml = (fields) => `---\n${fields}\n---\nBody\n`;

describe("front matter", () => {
  test.each([
    ["YAML", "---\ntitle: A\n---\nBody\n", 4],
    ["TOML", '+++\ntitle = "A"\n+++\nBody\n', 4],
    ["JSON", '{\n  "title": "A"\n}\nBody\n', 4],
    ["JSON between fences", '---\n{ "title": "A" }\n---\nBody\n', 4],
    ["a named language", '---toml\ntitle = "A"\n---\nBody\n', 4],
    ["blank lines before it", "\n \n---\ntitle: A\n---\nBody\n", 6],
    ["spaces after the fences", "---  \ntitle: A\n---\t\nBody\n", 4],
    ["no-break spaces after the fences", "---\u00a0\ntitle: A\n---\u00a0\nBody\n", 4],
    ["a blank first line", "---\n\ntitle: A\n---\nBody\n", 5],
    ["YAML's closing dots", "---\ntitle: A\n...\nBody\n", 4],
    ["a BOM", "\uFEFF---\ntitle: A\n---\nBody\n", 4],
    ["CRLF", "---\r\ntitle: A\r\n---\r\nBody\r\n", 4],
    ["UTF-16", Buffer.from("\uFEFF---\r\ntitle: A\r\n---\r\nBody\r\n", "utf16le"), 4],
    ["big-endian UTF-16", Buffer.from("\uFEFF---\ntitle: A\n---\nBody\n", "utf16le").swap16(), 4],
  ])("is read with %s", async (_, text, line) => {
    const document = await loadOne(text);
    expect([document.matter, document.text, document.line]).toEqual([{ title: "A" }, "Body\n", line]);
  });

  test.each([
    ["an empty file", "", ""],
    ["no front matter", "# Title\n", "# Title\n"],
    ["empty front matter", "---\n---\nBody\n", "Body\n"],
    ["only a comment", "+++\n# nothing yet\n+++\nBody\n", "Body\n"],
    ["rules in the body", "One\n\n---\n\nTwo\n\n---\n", null],
    ["a rule at the start", "---\n\nOne\n", null],
    ["slides between rules", "---\n\n# One\n\nText\n\n---\n\n# Two\n", null],
    ["fences in a code block", "```\n---\ntitle: A\n---\n```\n", null],
    ["a shortcode at the start", '{{< note kind="a" >}}\n', null],
    ["a sentence that starts with JSON", '{"a": 1} is an object.\n', null],
  ])("is {} with %s, and the body is whole", async (_, text, body) => {
    const document = await loadOne(text);
    expect([document.matter, document.text]).toEqual([{}, body ?? text]);
  });

  test("ends at its own fence, and not at a line that starts like one", async () => {
    const document = await loadOne("---\nnote: |\n  ---\n---x: 1\n---\nOne\n\n---\n\n{{ x }} {% y %}");
    expect(document.matter).toEqual({ note: "---\n", "---x": 1 });
    expect(document.text).toBe("One\n\n---\n\n{{ x }} {% y %}");
  });

  test("keeps text as it was typed", async () => {
    const fields = 'time: 12:30\ncountry: NO\nok: yes\nid: 12345678901234567890\nn: 010\ntitle: <a> & "b" </script>';
    expect((await loadOne(yaml(fields))).matter).toEqual({
      time: "12:30",
      country: "NO",
      ok: "yes",
      id: "12345678901234567890",
      n: 10,
      title: '<a> & "b" </script>',
    });
    expect((await loadOne("+++\ntime = 12:30:00\n+++\n")).matter).toEqual({ time: "12:30:00" });
  });

  test("in JavaScript is refused, and not run", async () => {
    const failure = await failureOf("---js\n{ title: (globalThis.ranFrontMatter = true) }\n---\n");
    expect(failure).toMatchObject({ code: "bad-front-matter", file: "content/a.md", line: 1 });
    expect(globalThis.ranFrontMatter).toBeUndefined();
  });

  test.each([
    ["an unclosed fence", "\n---\ntitle: A\n\nBody\n", "bad-front-matter", 2, /never closed/],
    ["prose between fences", "---\nJust words\n---\n", "bad-front-matter", 2, /set of fields/],
    ["a tab indent", yaml("a:\n\tb: 1"), "bad-yaml", 3, /tab/],
    ["a repeated key", yaml("a: 1\nb: 2\na: 3"), "bad-yaml", 4, /duplicated/],
    ["a colon in a value", yaml("a: 1\ntitle: a: b"), "bad-yaml", 3, /Invalid YAML/],
    ["a repeated TOML key", "+++\na = 1\na = 2\n+++\n", "bad-toml", 3, /already defined/],
    ["a repeated JSON key", '{\n"a": 1,\n"a": 2\n}\n', "bad-json", 3, /"a" is repeated/],
    ["broken JSON", '{\n"a": 1,\n"b": oops\n}\n', "bad-json", 3, /Invalid JSON/],
    ["a day that does not exist", yaml("a: 1\ndate: 2024-02-31"), "bad-date", 3, /no such day as 2024-02-31/],
    ["such a day in TOML", "+++\na = 1\ndate = 2024-02-31\n+++\n", "bad-date", 3, /no such day as 2024-02-31/],
    ["Windows-1252", Buffer.from(yaml("title: caf\xe9"), "latin1"), "bad-encoding", 2, /UTF-8/],
  ])("with %s is an error with its line", async (_, text, code, line, message) => {
    const failure = await failureOf(text);
    expect(failure).toMatchObject({ code, file: "content/a.md", line, message: expect.stringMatching(message) });
  });

  test.each([
    yaml("title:\u00a0A"),
    yaml("title:\u00a0A\nn: 1"),
    yaml("a:\n\u00a0\u00a0b: 1"),
    "+++\na =\u00a01\n+++\n",
    '{"a":\u00a01}\n',
  ])("with a no-break space in %j is an error that names it", async (text) => {
    expect((await failureOf(text)).hint).toContain("U+00A0");
  });

  test.each([yaml("__proto__: { a: 1 }"), "+++\n[__proto__]\na = 1\n+++\n", '{"__proto__": {"a": 1}}\n'])(
    "with __proto__ in %j has only a field of that name",
    async (text) => {
      const { matter } = await loadOne(text);
      expect([Object.entries(matter), matter.a]).toEqual([[["__proto__", { a: 1 }]], undefined]);
    },
  );

  test("errors come for every broken file, in every build, and dist stays", async () => {
    const blog = project({ "a.md": yaml("a: 1"), "b.md": yaml("b: 1") });
    const website = blog.website((site) => {
      const documents = site.loadDocuments().glob("*.md").register();
      site
        .task()
        .each(documents)
        .map((_, document) => Output.html(document, document.text));
    });
    await website.build();
    const before = blog.snapshot();
    blog.write("a.md", yaml("a: [1"));
    blog.write("b.md", yaml("b: b: b"));

    for (const _ of [1, 2]) {
      expect((await failuresOf(website.build())).map(({ file }) => file).sort()).toEqual(["a.md", "b.md"]);
    }
    expect(blog.snapshot()).toEqual(before);
  });
});

describe("limits", () => {
  const laughs = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`).join("\n");

  test.each([
    ["size", "x".repeat(20_000_001), "file-too-large", "20 MB"],
    ["YAML nesting", yaml(`a: ${"[".repeat(5000)}${"]".repeat(5000)}`), "data-too-deep", "100 levels"],
    ["TOML nesting", `+++\na = ${"[".repeat(5000)}${"]".repeat(5000)}\n+++\n`, "data-too-deep", "100 levels"],
    ["JSON nesting", `{"a": ${"[".repeat(5000)}${"]".repeat(5000)}}\n`, "data-too-deep", "100 levels"],
    ["an alias of itself", yaml("a: &a [*a]"), "data-too-deep", "100 levels"],
    ["alias expansion", yaml(`a0: &a0 ha\n${laughs}`), "data-too-large", "5,000,000"],
  ])("%s is refused, naming the file and the limit", async (_, text, code, limit) => {
    const failure = await failureOf(text);
    expect(failure).toMatchObject({ code, file: "content/a.md", message: expect.stringContaining(limit) });
  });

  test("data just inside them is read", async () => {
    const { matter } = await loadOne(yaml(`a: ${"[".repeat(99)}1${"]".repeat(99)}\nb: &b { x: 1 }\nc:\n  <<: *b`));
    expect([matter.a.flat(100), matter.c]).toEqual([[1], { x: 1 }]);
  });
});

describe("a schema", () => {
  const post = z.object({ title: z.string(), tags: z.array(z.string()).default([]) });

  test("gives its output", async () => {
    expect((await loadOne(yaml("title: A\nother: 1"), post)).matter).toEqual({ title: "A", tags: [] });
  });

  test.each([
    [yaml("a: 1\ntitle: 1984"), 3, "title must be a string, but is the number 1984", "in quotes"],
    [yaml("a: 1\nTitle: A"), 3, "title must be a string, but is missing", 'a field "Title"'],
    [yaml("title: A\ntags: go"), 3, 'tags must be a list, but is the text "go"', "square brackets"],
    [yaml("title: A\ntags:\n  - a\n  - 2"), 5, "tags[1] must be a string, but is the number 2", "in quotes"],
    ["+++\na = 1\ntitle = true\n+++\n", 3, "title must be a string, but is the boolean true", "in quotes"],
    ['{\n"a": 1,\n"title": 1\n}\n', 3, "title must be a string, but is the number 1", "in quotes"],
  ])("that rejects %j says where, what it expected and what it found", async (text, line, message, hint) => {
    expect(await failureOf(text, post)).toMatchObject({
      code: "schema-mismatch",
      file: "content/a.md",
      line,
      message,
      hint: expect.stringContaining(hint),
    });
  });

  test("may be any Standard Schema, and async", async () => {
    const validate = async ({ n }) =>
      n > 0 ? { value: n * 2 } : { issues: [{ message: "Too low", path: [{ key: "n" }] }] };
    const schema = { "~standard": { version: 1, vendor: "test", validate } };
    expect((await loadOne(yaml("n: 2"), schema)).matter).toBe(4);
    expect(await failureOf(yaml("n: 0"), schema)).toMatchObject({
      line: 2,
      message: "n: Too low (found the number 0)",
    });
  });

  test("that is none is refused at once", async () => {
    await expect(loadOne("", { title: z.string() })).rejects.toMatchObject({ code: "bad-schema" });
  });
});

describe("places", () => {
  test("names are decoded on disk and encoded once in links", async () => {
    const places = {
      "index.md": ["/", "content", "index.html"],
      "a/b.md": ["/a/b/", "b", "a/b/index.html"],
      "c/index.md": ["/c/", "c", "c/index.html"],
      "d/_index.md": ["/d/", "d", "d/index.html"],
      "50% off.md": ["/50%25%20off/", "50% off", "50% off/index.html"],
      "a%20b.md": ["/a%2520b/", "a%20b", "a%20b/index.html"],
      "C# notes.md": ["/C%23%20notes/", "C# notes", "C# notes/index.html"],
      "q&a.md": ["/q%26a/", "q&a", "q&a/index.html"],
      "寿司.md": ["/%E5%AF%BF%E5%8F%B8/", "寿司", "寿司/index.html"],
      "v1.2.md": ["/v1.2/", "v1.2", "v1.2/index.html"],
      "404.html": ["/404.html", "404", "404.html"],
    };
    const found = await load(Object.fromEntries(Object.keys(places).map((name) => [`content/${name}`, "x"])));
    for (const [name, expected] of Object.entries(places)) {
      const document = found[`content/${name}`];
      expect([document.meta.href, document.meta.slug, Output.html(document, "").path]).toEqual(expected);
    }
  });

  test.each([
    ["content/about.md", "content/about/index.md"],
    ["content/Docs.md", "content/docs/index.md"],
  ])("%s and %s are an error that names both", async (one, other) => {
    const build = load({ [one]: "a", [other]: "b" });
    await expect(build).rejects.toThrow(one);
    await expect(build).rejects.toThrow(other);
  });

  test("patterns see a folder that comes later, a linked folder, and a loop of links", async () => {
    const blog = project({ "elsewhere/b.md": "b" });
    const website = blog.website((site) => {
      const documents = site.loadDocuments().glob("./content/**/*.md").base("./content/").register();
      site
        .task()
        .each(documents)
        .map((_, document) => Output.html(document, document.text));
    });
    expect((await website.build()).warnings).toMatchObject([{ message: expect.stringContaining("content/**/*.md") }]);

    blog.write("content/a.md", "a");
    blog.link("content/linked", "../elsewhere");
    blog.link("content/loop", ".");

    expect((await website.build()).warnings).toEqual([]);
    expect(blog.files()).toEqual(["a/index.html", "linked/b/index.html"]);
  });

  test("a permalink moves a document, or leaves it", async () => {
    const files = { "content/a.md": yaml("path: 2024/café"), "content/b.md": "" };
    const found = await load(files, undefined, (loader) => loader.href(({ matter }) => matter.path));
    expect(
      Object.values(found)
        .map(({ meta }) => meta.href)
        .sort(),
    ).toEqual(["/2024/caf%C3%A9/", "/b/"]);
  });

  test.each(["../up", "https://example.org/a", "12"])("the permalink %s is an error in its file", async (path) => {
    const build = load({ "content/a.md": yaml(`path: ${path}`) }, undefined, (loader) =>
      loader.href((d) => d.matter.path),
    );
    expect(await failuresOf(build)).toMatchObject([{ file: "content/a.md" }]);
  });

  test("a file outside the base is an error", async () => {
    const build = load({ "content/a.md": "" }, undefined, (loader) => loader.base("./content/posts/"));
    expect(await failuresOf(build)).toMatchObject([{ code: "outside-base", file: "content/a.md" }]);
  });

  test("meta finds what is beside a document, whatever its folder is called", async () => {
    const blog = project({ "[a] (b)/index.md": "", "[a] (b)/p.png": "", "a b/q.png": "" });
    const website = blog.website((site) => {
      const documents = site.loadDocuments().glob("./**/*.md").register();
      site
        .task()
        .each(documents)
        .map((ctx, { meta }) => Output.file("found", `${ctx.glob(meta.assets("*.png"))} ${meta.resolve("../x.md")}`));
    });
    await website.build();
    expect(blog.read("dist/found")).toBe("[a] (b)/p.png x.md");
  });
});

describe("across processes", () => {
  const script = `import { Blueprint, Output } from "tessen";
const site = new Blueprint({ script: import.meta.url });
const posts = site.loadDocuments().glob("*.md").name("posts").register();
site.task("pages").each(posts).map((_, post) => Output.html(post, post.text));
site.task("index").using(posts).merge((_, posts) => Output.file("index.json", JSON.stringify(posts.values().map((post) => post.matter))));
await site.finish().run();`;

  test("editing a body leaves a listing alone, and editing the script parses nothing", async () => {
    const blog = project({ "build.ts": script, "a.md": yaml("title: A"), "b.md": yaml("title: B") });
    await blog.build();

    blog.write("a.md", "---\n# A comment moves the body down.\ntitle: A\n---\nNew");
    const edited = await blog.build();
    expect([ran(edited), edited.written]).toEqual([{ posts: 1, pages: 1 }, ["a/index.html"]]);

    blog.edit("build.ts", "index.json", "all.json");
    expect(ran(await blog.build())).toEqual({ pages: 2, index: 1 });
    await blog.expectClean();
  });

  test.each(["America/Denver", "Asia/Tokyo"])("a date with no zone is in UTC when built in %s", async (TZ) => {
    const blog = project({
      "build.ts": script,
      "a.md": yaml("a: 2024-03-01\nb: 2024-03-01 10:00\nc: 2024-03-01T10:00:00+02:00"),
      "b.md": "+++\na = 2024-03-01\nb = 2024-03-01 10:00\nc = 2024-03-01T10:00:00+02:00\n+++\n",
    });
    await blog.build([], { TZ });
    const dates = { a: "2024-03-01T00:00:00.000Z", b: "2024-03-01T10:00:00.000Z", c: "2024-03-01T08:00:00.000Z" };
    expect(JSON.parse(blog.read("dist/index.json"))).toEqual([dates, dates]);
  });
});
