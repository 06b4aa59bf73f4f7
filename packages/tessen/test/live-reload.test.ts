import { expect, test } from "vitest";
import { openPage } from "../../../test/support/browser.ts";
import { project } from "../../../test/support/project.ts";
import { watching } from "./support.ts";

const BUILD = `import { Blueprint, html, Output } from "tessen";
const site = new Blueprint({ script: import.meta.url, url: "https://example.org/blog/" });
const posts = site.loadDocuments().glob("content/*.md").base("content").register();
const articles = site.renderMarkdown(posts).register();
const styles = site.loadCss().entry("styles/main.scss").register();
const templates = site.loadMinijinja().glob("templates/*.html").base("templates").register();
site.task("pages").each(articles).using(styles, templates).map((ctx, post, styles, templates) =>
  Output.html(post, templates.render("post.html", { post, css: styles.get("styles/main.scss").url })));
site.task("index").using(posts).merge((ctx, posts) =>
  Output.html("/", html\`<link rel="icon" href="data:,"><h1>Posts</h1><ul>\${posts.values().map((post) => html\`<li>\${post.matter.title}</li>\`)}</ul>\`));
site.copyStatic("static");
await site.finish().run();
`;

const TEMPLATE = `<!doctype html>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="{{ css }}">
<link rel="stylesheet" href="/plain.css">
<style>h1 { margin-left: 1px }</style>
<script src="/plain.js"></script>
<h1>{{ post.matter.title }}</h1>
<main style="height: 5000px">{{ post.html | safe }}</main>
`;

function post(title, text) {
  return `---\ntitle: ${title}\n---\n${text}\n`;
}

async function openBlog(path, files = {}) {
  const site = project({
    "build.ts": BUILD,
    "content/a.md": post("First", "Old text"),
    "content/b.md": post("Second", "Other text"),
    "templates/post.html": TEMPLATE,
    "styles/main.scss": '@use "colours";\nh1 { color: colours.$title }',
    "styles/_colours.scss": "$title: rgb(255, 0, 0);",
    "static/plain.css": "h1 { font-size: 10px }",
    "static/plain.js": "window.version = 1;",
    ...files,
  });
  const [server, { page, problems }] = await Promise.all([watching(site), openPage()]);
  await page.goto(server.url + path);
  await page.evaluate("window.untouched = true");
  /** Polls an expression in the page, across reloads. */
  const inPage = (expression) => expect.poll(() => page.evaluate(expression).catch(() => "reloading"));
  return { site, server, page, problems, inPage, overlay: page.locator("tessen-overlay dialog") };
}

test("an edited post appears, and the scroll position survives", async () => {
  const { site, page, problems, inPage } = await openBlog("a/");
  await page.evaluate("scrollTo(0, 1200)");

  site.edit("content/a.md", "Old text", "New text");

  await page.getByText("New text").waitFor();
  await inPage("scrollY").toBe(1200);
  expect(problems).toEqual([]);
});

test("changes of styles are swapped in, and other pages' changes ignored, with no reload", async () => {
  const { site, page, problems, inPage } = await openBlog("a/");
  const style = (property) => inPage(`getComputedStyle(document.querySelector("h1")).${property}`);

  site.edit("content/b.md", "Other text", "Edited");
  site.edit("styles/_colours.scss", "255, 0, 0", "0, 0, 255");
  await style("color").toBe("rgb(0, 0, 255)");
  site.edit("styles/_colours.scss", "0, 0, 255", "0, 128, 0");
  await style("color").toBe("rgb(0, 128, 0)");
  site.edit("static/plain.css", "10px", "20px");
  await style("fontSize").toBe("20px");
  site.edit("templates/post.html", "margin-left: 1px", "margin-left: 2px");
  await style("marginLeft").toBe("2px");

  expect(await page.evaluate("window.untouched")).toBe(true);
  await inPage("document.styleSheets.length").toBe(3);
  expect(problems).toEqual([]);
});

test("a changed script reloads the pages that use it", async () => {
  const { site, inPage } = await openBlog("a/");

  site.write("static/plain.js", "window.version = 2;");

  await inPage("window.version").toBe(2);
});

test("a broken template shows an overlay over the last good page, which goes with the fix", async () => {
  const { site, server, page, overlay } = await openBlog("a/");

  site.edit("templates/post.html", "{{ post.matter.title }}", "<b>{{ post.matter.title + }}</b>");

  await overlay.waitFor();
  expect(await overlay.innerText()).toContain("templates/post.html:7");
  expect(await overlay.locator("pre").innerText()).toContain("<h1><b>{{ post.matter.title + }}</b></h1>");
  expect(await overlay.locator("b").count()).toBe(0);
  await expect.poll(() => server.output.stderr).toContain("templates/post.html:7");
  await page.reload();
  await overlay.waitFor();
  expect(await page.locator("main").innerText()).toBe("Old text");

  site.write("templates/post.html", TEMPLATE);

  await overlay.waitFor({ state: "detached" });
});

test("a failure of the first build is an overlay too", async () => {
  const { site, page, overlay } = await openBlog("a/", { "content/a.md": "---\ntitle: a: b\n---\n" });
  expect(await overlay.innerText()).toContain("content/a.md:2");

  site.write("content/a.md", post("First", "Mended"));

  await page.getByText("Mended").waitFor();
  expect(await overlay.count()).toBe(0);
});

test("an added post appears in the list, and a deleted one goes", async () => {
  const { site, server, inPage } = await openBlog("");
  const titles = () => inPage(`[...document.querySelectorAll("li")].map((item) => item.textContent)`);

  site.write("content/c.md", post("Third", "Text"));
  await titles().toEqual(["First", "Second", "Third"]);
  site.remove("content/a.md");
  await titles().toEqual(["Second", "Third"]);

  expect((await fetch(`${server.url}a/`)).status).toBe(404);
});

test("an edit of build.ts appears, after a syntax error too", async () => {
  const { site, page, overlay } = await openBlog("");

  site.edit("build.ts", "<h1>Posts</h1>", "<h1>Writing</h1>");
  await page.getByRole("heading", { name: "Writing" }).waitFor();
  site.edit("build.ts", "const posts =", "const posts = =");
  expect(await overlay.innerText()).toMatch(/build.ts:3[\s\S]*SyntaxError[\s\S]*const posts = =/);
  site.write("build.ts", BUILD);

  await page.getByRole("heading", { name: "Posts" }).waitFor();
  expect(await overlay.count()).toBe(0);
});

test("the page reconnects after a restart", async () => {
  const { site, server, page } = await openBlog("a/");

  await server.stop();
  site.edit("content/a.md", "Old text", "Edited while stopped");
  await watching(site, ["--port", new URL(server.url).port]);

  await page.getByText("Edited while stopped").waitFor();
  site.edit("content/a.md", "while stopped", "afterwards");
  await page.getByText("Edited afterwards").waitFor();
});
