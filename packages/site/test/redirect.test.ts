import { Output } from "tessen";
import { expect, test } from "vitest";

test("a redirect is served at the old URL itself, even one that ends in .md", () => {
  const paths = ["a/b", "a/b.html", "a/b.md"].map((from) => Output.redirect(from, "/a/b/").path);

  expect(paths).toEqual(["a/b/index.html", "a/b.html", "a/b.md/index.html"]);
});
