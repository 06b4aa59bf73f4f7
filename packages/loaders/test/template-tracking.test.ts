import sharp from "sharp";
import { Output } from "tessen";
import { expect, test } from "vitest";
import { failuresOf, project, ran } from "../../../test/support/project.ts";

const post = (title, layout, text = "Text") => `---\ntitle: ${title}\nlayout: ${layout}\n---\n${text}`;

const files = {
  "content/a.md": post("A", "post"),
  "content/b.md": post("B", "note"),
  "templates/base.html": '{% block body %}{% endblock %}{% include ["custom.html", "foot.html"] %}',
  "templates/foot.html": "<footer>",
  "templates/macros.html": "{% macro h(text) %}<h1>{{ text }}</h1>{% endmacro %}",
  "templates/post.html": `{% extends "base.html" %}{% import "macros.html" as m %}
{% block body %}{{ m.h(post.matter.title) }}{{ post.text|safe }}{% endblock %}`,
  "templates/note.html": '{{ post.text }}{% if false %}{% include "foot.html" %}{% endif %}',
  "templates/index.html": "{% for path, post in posts %}{{ post.matter.title }}{% endfor %}",
};

function define(site) {
  const posts = site.loadDocuments().glob("content/*.md").base("content").register();
  const templates = site.loadMinijinja().glob("templates/*.html").base("templates").register();
  site
    .task("pages")
    .each(posts)
    .using(posts, templates)
    .map((_, post, posts, templates) =>
      Output.html(post, templates.render(`${post.matter.layout}.html`, { post, posts })),
    );
  site
    .task("index")
    .using(posts, templates)
    .merge((_, posts, templates) => Output.html("/", templates.render("index.html", { posts })));
}

/** `change` makes an edit, builds, checks dist against a clean build, and returns the pages' tasks that ran. */
async function builtBlog(extra = {}, wiring = define) {
  const blog = project({ ...files, ...extra });
  const website = blog.website(wiring);
  await website.build();
  const change = async (path, text) => {
    if (text === null) blog.remove(path);
    else blog.write(path, text);
    const { pages = 0, index = 0 } = ran(await website.build());
    await blog.expectClean(wiring);
    return { pages, index };
  };
  return { blog, website, change };
}

test("a page depends on the templates that it extends, imports and includes, and on no other", async () => {
  const { blog, change } = await builtBlog();
  expect(blog.read("dist/a/index.html")).toBe("<h1>A</h1>Text<footer>");

  expect(await change("templates/foot.html", "<hr>")).toEqual({ pages: 1, index: 0 });
  expect(await change("templates/macros.html", "{% macro h(t) %}{{ t }}{% endmacro %}")).toEqual({
    pages: 1,
    index: 0,
  });
  expect(blog.read("dist/a/index.html")).toBe("AText<hr>");
  expect(await change("templates/base.html", "{% block body %}{% endblock %}")).toEqual({ pages: 1, index: 0 });
  expect(await change("templates/foot.html", "unused")).toEqual({ pages: 0, index: 0 });
  expect(await change("templates/new.html", "unused")).toEqual({ pages: 0, index: 0 });
});

test("a page depends on a template that it looked for and missed", async () => {
  const { blog, change } = await builtBlog();

  expect(await change("templates/custom.html", "!")).toEqual({ pages: 1, index: 0 });
  expect(blog.read("dist/a/index.html")).toBe("<h1>A</h1>Text!");
  expect(await change("templates/custom.html", null)).toEqual({ pages: 1, index: 0 });
});

test("a deleted or broken template fails the build until it is mended", async () => {
  const { blog, website, change } = await builtBlog();
  blog.remove("templates/foot.html");
  expect(await failuresOf(website.build())).toMatchObject([{ file: "templates/base.html", line: 1 }]);
  blog.write("templates/foot.html", "{{");
  expect(await failuresOf(website.build())).toMatchObject([{ file: "templates/foot.html", code: "template-syntax" }]);

  expect(await change("templates/foot.html", "mended")).toEqual({ pages: 1, index: 0 });
});

test("a listing depends on the bodies that it shows, and on no other", async () => {
  const { blog, change } = await builtBlog();
  expect(await change("content/a.md", post("A", "post", "One"))).toEqual({ pages: 1, index: 0 });
  expect(await change("content/a.md", post("A2", "post", "One"))).toEqual({ pages: 1, index: 1 });

  const listing = "{% for post in posts.values() %}{{ post.text if loop.first else post.matter.title }}{% endfor %}";
  await change("templates/index.html", listing);
  expect(await change("content/b.md", post("B", "note", "Two"))).toEqual({ pages: 1, index: 0 });
  expect(await change("content/a.md", post("A2", "post", "Three"))).toEqual({ pages: 1, index: 1 });
  expect(blog.read("dist/index.html")).toBe("ThreeB");
});

test("a Tracker is read by key", async () => {
  const { change } = await builtBlog({ "templates/index.html": '{{ posts["content/a.md"].matter.title }}' });

  expect(await change("content/b.md", post("B2", "note"))).toEqual({ pages: 1, index: 0 });
  expect(await change("content/a.md", post("A2", "post"))).toEqual({ pages: 1, index: 1 });
});

test("a document may be the whole context", async () => {
  const wiring = (site) => {
    const posts = site.loadDocuments().glob("content/*.md").register();
    const templates = site.loadMinijinja().glob("templates/*.html").base("templates").register();
    site
      .task("pages")
      .each(posts)
      .using(templates)
      .map((_, post, templates) => Output.html(post, templates.render(`${post.matter.layout}.html`, post)));
  };
  const layouts = { "templates/post.html": "{{ text }}", "templates/note.html": "{{ matter.title }}" };
  const { change } = await builtBlog(layouts, wiring);

  expect((await change("content/a.md", post("A", "post", "New"))).pages).toBe(1);
  expect((await change("content/b.md", post("B", "note", "New"))).pages).toBe(0);
});

test("in a new process, pages follow their templates, a filter's helper and watched files", async () => {
  const blog = project({
    ...files,
    "shout.ts": "export const shout = (text: string) => text.toUpperCase();",
    "words.txt": "one",
    "templates/note.html": "{{ post.text|shout }}",
    "build.ts": `import { Blueprint, Output } from "tessen";
import { shout } from "./shout.ts";
const site = new Blueprint({ script: import.meta.url });
const posts = site.loadDocuments().glob("content/*.md").base("content").register();
const templates = site.loadMinijinja().glob("templates/*").base("templates").filter("shout", shout).watch("*.txt").register();
site.task("pages").version(1).each(posts).using(templates)
  .map((_, post, templates) => Output.html(post, templates.render(post.matter.layout + ".html", { post })));
await site.finish().run();`,
  });
  await blog.build();
  expect(ran(await blog.build())).toEqual({});

  blog.write("templates/foot.html", "<hr>");
  expect(ran(await blog.build())).toEqual({ "templates/files": 1, pages: 1 });

  blog.edit("shout.ts", "toUpperCase", "toLowerCase");
  await blog.build();
  expect(blog.read("dist/b/index.html")).toBe("text");

  blog.write("words.txt", "two");
  expect(ran(await blog.build()).pages).toBe(2);
  await blog.expectClean();
});

test("a page depends on just those of an article's html, summary and headings that it shows", async () => {
  const wiring = (site) => {
    const articles = site.renderMarkdown(site.loadDocuments().glob("content/a.md").register()).register();
    const templates = site.loadMinijinja().glob("templates/*.html").base("templates").register();
    for (const name of ["html", "summary", "headings", "title"]) {
      site
        .task(name)
        .each(articles)
        .using(templates)
        .map((_, post, templates) => Output.file(name, templates.render(`${name}.html`, { post })));
    }
  };
  const { blog, website } = await builtBlog(
    {
      "content/a.md": post("A", "post", "*Intro*\n\n## Q&A\n\nEnd"),
      "templates/html.html": "{{ post.html | safe }}",
      "templates/summary.html": "{% if post.summary %}{{ post.summary | safe }}{% endif %}",
      "templates/headings.html": "{{ post.headings | map(attribute='text') | join }}",
      "templates/title.html": "{{ post.matter.title }}",
    },
    wiring,
  );
  expect([blog.read("dist/summary").trim(), blog.read("dist/headings")]).toEqual(["<p><em>Intro</em></p>", "Q&amp;A"]);
  const pagesAfter = async (from, to) => {
    blog.edit("content/a.md", from, to);
    return Object.keys(ran(await website.build())).filter((name) => blog.exists(`dist/${name}`));
  };

  expect(await pagesAfter("End", "Fin")).toEqual(["html"]);
  expect(await pagesAfter("Intro", "Start")).toEqual(["html", "summary"]);
  expect(await pagesAfter("Q&A", "FAQ")).toEqual(["html", "headings"]);
  await blog.expectClean(wiring);
});

test("a template can call a picture, an island and the import map", async () => {
  const pixels = sharp({ create: { width: 8, height: 6, channels: 3, background: "teal" } });
  const site = project(
    {
      "a.png": await pixels.png().toBuffer(),
      "Hello.svelte": "<script>let { name } = $props();</script><p>{name}</p>",
      "page.html": `{{ ctx.importMap.toHtml() }}|{{ images["a.png"].picture(alt=text) }}|{{ hello.island({"name": text}, when="idle") | safe }}`,
    },
    ["svelte"],
  );
  const text = '</script> "&"';
  const website = site.website((site) => {
    const images = site.loadImages().glob("*.png").format("png").register();
    const components = site.loadSvelte().entry("*.svelte").register();
    const templates = site.loadMinijinja().glob("*.html").register();
    site
      .task()
      .using(images, components, templates)
      .merge((ctx, images, components, templates) => {
        const hello = components.get("Hello.svelte");
        const [picture, island] = [
          images.get("a.png").picture({ alt: text }),
          hello.island({ name: text }, { when: "idle" }),
        ];
        return [
          Output.file("direct", `${ctx.importMap.toHtml()}|${picture}|${island}`),
          Output.file("template", templates.render("page.html", { ctx, images, hello, text })),
        ];
      });
  });

  await website.build();

  expect(site.read("dist/template")).toMatch(/importmap.*<img.*<p>/s);
  expect(site.read("dist/template")).toBe(site.read("dist/direct"));
});
