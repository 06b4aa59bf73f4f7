import { cpSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openPage } from "./support/browser.ts";
import { checkout, Project, ran } from "./support/project.ts";
import { serve } from "./support/serve.ts";

// One project for both base paths, so that the pictures are encoded once.
const site = new Project({}, ["react", "react-dom", "svelte", "zod"]);
const filter = (path) => !/showcase[/\\](node_modules|dist|\.cache)$/.test(path);
cpSync(join(checkout, "examples/showcase"), site.root, { recursive: true, filter });
afterAll(() => site.dispose());

describe.each(["/", "/blog/"])("the showcase at %s", (base) => {
  const build = () => site.build([], { SITE_URL: `https://example.org${base}` });
  beforeAll(async () => {
    const { warnings } = await build();
    // The copy has no history.
    expect(warnings.filter(({ task }) => task !== "git-dates")).toEqual([]);
  });

  async function visit(route, options) {
    const { page, problems } = await openPage(options);
    const url = await serve(site.path("dist"), base);
    await page.goto(url + route);
    return { page, problems, url };
  }

  test("styles apply, with the file that a partial names", async () => {
    const { page, problems, url } = await visit("");
    const style = (selector, name) => page.$eval(selector, (element, name) => getComputedStyle(element)[name], name);

    expect(await style("body", "backgroundColor")).toBe("rgb(250, 247, 242)");
    expect(await style(".brand", "backgroundImage")).toContain(`${url}hash/`);
    expect(await style(".tally span", "color")).toBe("rgb(233, 162, 59)");
    expect(problems).toEqual([]);
  });

  test.each([
    [380, 400],
    [760, 800],
    [1400, 1600],
  ])("a window %i pixels wide gets the WebP that is %i wide", async (width, expected) => {
    const { page, problems } = await visit("", { viewport: { width, height: 800 } });
    const chosen = await page.$eval(".hero img", async (image) => {
      const file = await (await fetch(image.currentSrc)).blob();
      return { type: file.type, width: (await createImageBitmap(file)).width };
    });

    expect(chosen).toEqual({ type: "image/webp", width: expected });
    expect(problems).toEqual([]);
  });

  test("the React counter works through the import map", async () => {
    const { page, problems } = await visit("");
    await page.click("#thunder button", { clickCount: 3 });

    await expect.poll(() => page.textContent("#thunder p")).toContain("1.0 km");
    const { imports } = JSON.parse(await page.textContent("script[type=importmap]"));
    const fetched = await page.evaluate(() => performance.getEntries().map(({ name }) => name));
    expect(fetched).toContain(new URL(imports.react, page.url()).href);
    expect(problems).toEqual([]);
  });

  test("the Svelte islands have their HTML without JavaScript", async () => {
    const { page, problems } = await visit("", { javaScriptEnabled: false });

    expect(await page.locator(".tally button").allTextContents()).toEqual(['"Shooting" stars 3', "It's a </script> 0"]);
    expect(problems).toEqual([]);
  });

  test("each Svelte island counts its own clicks", async () => {
    const { page, problems } = await visit("");
    const buttons = page.locator("[data-awake] button");
    await buttons.nth(1).click({ clickCount: 2 });
    await buttons.nth(0).click();

    await expect.poll(() => buttons.allTextContents()).toEqual(['"Shooting" stars 4', "It's a </script> 2"]);
    expect(problems).toEqual([]);
  });

  test("a search finds a note, its link opens it, and the island in it wakes", async () => {
    const { page, problems, url } = await visit("search/");
    await page.fill("input", "Perseids");
    await page.click("#results a");
    await page.waitForURL(`${url}notes/night/`);
    expect(await page.textContent("h1")).toBe("Counting meteors");

    await page.locator(".tally").scrollIntoViewIfNeeded();
    await page.click("[data-awake] button");
    await expect.poll(() => page.textContent(".tally output")).toBe("1");
    expect(problems).toEqual([]);
  });

  test("a note with no island has no script, and a second build runs nothing", async () => {
    expect(site.read("dist/notes/blue/index.html")).not.toContain("<script");
    expect(site.read("dist/sitemap.xml")).toContain(`https://example.org${base}notes/blue/`);
    expect(site.read("dist/feed.xml")).toContain(`https://example.org${base}notes/blue/`);
    expect(ran(await build())).toEqual({});
  });
});
