import { win32 } from "node:path";
import { fromRoot, isWithin } from "@tessen/engine";
import { html, Output, raw, rewriteUrls } from "tessen";
import { expect, test } from "vitest";
import { failuresOf, project, ran } from "../../../test/support/project.ts";

test.each([
  ["/", "index.html", "/"],
  ["index", "index.html", "/"],
  ["a/b", "a/b/index.html", "/a/b/"],
  ["/a/b/", "a/b/index.html", "/a/b/"],
  ["a/b.md", "a/b/index.html", "/a/b/"],
  ["a\\b\\index.md", "a/b/index.html", "/a/b/"],
  ["v1.2", "v1.2/index.html", "/v1.2/"],
  ["404.html", "404.html", "/404.html"],
  ["50% off", "50% off/index.html", "/50%25%20off/"],
  ["C%23 q&a", "C# q&a/index.html", "/C%23%20q%26a/"],
  ["寿司", "寿司/index.html", "/%E5%AF%BF%E5%8F%B8/"],
])("the route %s is the file %s, served at %s", (route, path, href) => {
  expect(Output.html(route, "")).toMatchObject({ path, href });
});

test("Windows paths are recorded with slashes, from the root", () => {
  const root = "C:\\sites\\blog";
  const paths = ["content\\a.md", ".\\a.md", "c:\\sites\\blog\\x\\y", "C:/sites/shared/z", "D:\\other\\z", root];

  expect(paths.map((path) => fromRoot(root, path, win32))).toEqual([
    "content/a.md",
    "a.md",
    "x/y",
    "../shared/z",
    "D:/other/z",
    ".",
  ]);
  expect(
    ["c:\\SITES\\blog\\dist", "C:\\sites\\blog2", "D:\\sites\\blog"].map((path) => isWithin(root, path, win32)),
  ).toEqual([true, false, false]);
  expect(() => Output.file("C:\\x", "")).toThrow("outside dist");
});

test("html escapes text, joins arrays and trusts raw", () => {
  const items = ["<a>", html`<b>${'"&'}</b>`, null, false, 0, raw("<i>")];

  expect(String(html`<p>${items}</p>`)).toBe("<p>&lt;a&gt;<b>&quot;&amp;</b>0<i></p>");
});

test.each([
  ['<a title="a > b" HREF=/x>', '<a title="a > b" HREF="[/x]">'],
  ["<p title=it's><img src='&#x2f;x?a&amp;b'>", '<p title=it\'s><img src="[/x?a&amp;b]">'],
  ['<img srcset="/a,b 1x,/c 2x, /d, /e">', '<img srcset="[/a,b] 1x,[/c] 2x, [/d], [/e]">'],
  ['<meta http-equiv="refresh" content="0; url=/x">', '<meta http-equiv="refresh" content="0; url=[/x]">'],
  [
    '<p style="background: url(/x)"><style>a{b:url("/y")}</style>',
    '<p style="background: url([/x])"><style>a{b:url("[/y]")}</style>',
  ],
  [
    '<script src="/x">"<a href=/y>"</script><i data-script-url="/z">',
    '<script src="[/x]">"<a href=/y>"</script><i data-script-url="[/z]">',
  ],
  ['<!-- <a href="/x"> --><code>&lt;a href="/x"&gt;</code><a title="href=/x">', undefined],
])("rewriteUrls on %s", (before, after) => {
  expect(rewriteUrls(before, (url) => `[${url}]`)).toBe(after ?? before);
});

test("a base path is added once, also for a section with the same name", async () => {
  const site = project();
  const website = site.website(
    (site) =>
      site.task().run((ctx) => {
        const urls = [
          "/",
          ctx.href("/a/"),
          "/blog/post/",
          ctx.href("/blog/post/"),
          "//example.org/",
          "a/",
          "#top",
          ctx.url("a b"),
        ];
        const links = urls.map((url) => html`<a href="${url}">`);
        return [
          Output.html("/", html`${links}`),
          Output.html("blog/post", ""),
          Output.redirect("old", "/a/"),
          Output.file("a.json", '"/a/"'),
        ];
      }),
    { url: "https://example.org/blog" },
  );

  await website.build();

  expect(site.read("dist/index.html").match(/(?<=href=")[^"]*/g)).toEqual([
    "/blog/",
    "/blog/a/",
    "/blog/blog/post/",
    "/blog/blog/post/",
    "//example.org/",
    "a/",
    "#top",
    "https://example.org/blog/a%20b",
  ]);
  expect(site.read("dist/old/index.html")).toContain("url=/blog/a/");
  expect(site.read("dist/a.json")).toBe('"/a/"');
});

test("a new url rewrites pages without running the tasks that never read it", async () => {
  const site = project();
  const define = (site) => {
    site
      .task("page")
      .version(1)
      .run(() => Output.html("/", '<a href="/a/">'));
    site
      .task("feed")
      .version(1)
      .run((ctx) => Output.file("feed", ctx.url("/")));
  };
  await site.website(define, { url: "https://example.org/" }).build();

  expect(ran(await site.website(define, { url: "https://example.org/x/" }).build())).toEqual({ feed: 1 });
  expect(site.snapshot()).toMatchObject({ "index.html": '<a href="/x/a/">', feed: "https://example.org/x/" });
  expect(await failuresOf(site.website(define).build())).toMatchObject([{ code: "missing-url" }]);
});

test("the import map has the entries of everything upstream, and a conflict is an error", async () => {
  const site = project({ "url.txt": "/a.js" });
  const website = site.website(
    (site) => {
      const far = site.task("far").run((ctx) => ctx.store.register("a", ctx.read("url.txt")));
      const near = site
        .task("near")
        .using(far)
        .merge((ctx) => ctx.store.register(ctx.env.data, "/b.js"));
      site.task("beside").run((ctx) => ctx.store.register("c", "/c.js"));
      site
        .task("page")
        .using(near)
        .merge((ctx) => Output.html("/", ctx.importMap.toHtml()));
    },
    { url: "https://example.org/x/" },
  );
  await website.build("</script>");
  site.write("url.txt", "/new.js");

  expect(ran(await website.build("</script>"))).toEqual({ far: 1, page: 1 });
  expect(site.read("dist/index.html")).toBe(
    '<script type="importmap">{"imports":{"\\u003c/script>":"/x/b.js","a":"/x/new.js"}}</script>',
  );
  expect(await failuresOf(website.build("a"))).toMatchObject([{ code: "import-map-conflict", task: "page" }]);
});
