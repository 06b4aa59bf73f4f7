import { expect, test } from "vitest";
import { example, keysRun } from "./support/example.ts";
import { ran } from "./support/project.ts";

const source = (name) => `content/posts/${name}/index.md`;
const written = (diagnostics) => diagnostics.written.filter((path) => !path.startsWith("pagefind/")).sort();

test("editing a post's body renders its page, and only the listings and feeds that show the changed text", async () => {
  const blog = example("blog", ["zod"]);
  const first = await blog.build();
  expect(first.warnings).toEqual([]);
  expect(ran(await blog.build())).toEqual({});

  // The oldest post is past the feed's limit, and listings show only a post's first paragraph.
  blog.edit(source("harmonograph"), "weave the ribbon", "weave a band");
  const old = await blog.build();
  expect(keysRun(old, "markdown")).toEqual([source("harmonograph")]);
  expect(keysRun(old, "pages")).toEqual([source("harmonograph")]);
  for (const task of ["listings", "feed", "sitemap", "images"]) expect(ran(old)).not.toHaveProperty(task);
  expect(written(old)).toEqual(["posts/harmonograph/index.html"]);

  // Another post links to this one.
  blog.edit(source("sunflower"), "and it shows", "and everyone sees it");
  const recent = await blog.build();
  expect(keysRun(recent, "markdown")).toEqual([source("sunflower")]);
  expect(ran(recent)).not.toHaveProperty("listings");
  expect(written(recent)).toEqual(["feed.xml", "posts/sunflower/index.html"]);

  blog.edit(source("harmonograph"), "four sine waves", "just four sine waves");
  const summary = await blog.build();
  expect(keysRun(summary, "listings")).toEqual(["/page/2/", "/tags/curves/"]);
  expect(written(summary)).toEqual(["page/2/index.html", "posts/harmonograph/index.html", "tags/curves/index.html"]);
  await blog.expectClean();
});
