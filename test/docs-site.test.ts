import { cpSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openPage } from "./support/browser.ts";
import { keysRun } from "./support/example.ts";
import { checkout, Project } from "./support/project.ts";
import { serve } from "./support/serve.ts";

const docs = new Project();
const env = { SITE_URL: "https://example.org/manual/" };
const filter = (path) => !["node_modules", "dist", ".cache"].includes(basename(path));
cpSync(join(checkout, "docs"), docs.root, { recursive: true, filter });

beforeAll(async () => {
  const { warnings } = await docs.build([], env);
  expect(warnings).toEqual([]);
});
afterAll(() => docs.dispose());

async function visit(viewport) {
  const { page, problems } = await openPage({ viewport });
  const url = await serve(docs.path("dist"), "/manual/");
  await page.goto(url);
  return { page, problems, url };
}

test("search leads to a page, with its place in the menu, an outline and coloured code", async () => {
  const { page, problems, url } = await visit({ width: 1400, height: 900 });
  await page.locator("pagefind-modal-trigger button").click();
  await page.locator("pagefind-modal input").fill("immutable");
  await page.locator("pagefind-modal").getByRole("link", { name: "Deploying", exact: true }).click();
  await page.waitForURL(`${url}deploying/`);
  expect(await page.locator(".menu [aria-current]").textContent()).toBe("Deploying");

  await page.locator(".outline").getByRole("link", { name: "Keep the cache in CI" }).click();
  await expect.poll(() => page.locator(".outline [aria-current]").allTextContents()).toEqual(["Keep the cache in CI"]);

  const colours = () =>
    page.locator("pre span").evaluateAll((spans) => [...new Set(spans.map((span) => getComputedStyle(span).color))]);
  const light = await colours();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(light.length).toBeGreaterThan(3);
  expect((await colours()).filter((colour) => light.includes(colour)).length).toBeLessThan(2);
  expect(problems.filter((problem) => !problem.endsWith("favicon.svg net::ERR_ABORTED"))).toEqual([]);
});

test("on a phone, the menu opens and no page is wider than the screen", async () => {
  const { page, url } = await visit({ width: 360, height: 740 });
  expect(await page.locator(".menu").isVisible()).toBe(false);
  await page.getByRole("button", { name: "Menu" }).click();
  await page.locator(".menu").getByRole("link", { name: "Concepts" }).click();
  await page.waitForURL(`${url}concepts/`);

  for (const path of docs.files().filter((path) => path.endsWith(".html"))) {
    await page.goto(url + path);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360);
  }
});

test("an edit renders one page; a broken link or a page outside the menu fails the build", async () => {
  const failures = async () => JSON.parse((await docs.run(["--json"], env)).stdout).failures.map(({ code }) => code);
  const text = docs.read("concepts.md");

  docs.write("concepts.md", `${text}\nOne more line.\n`);
  expect(keysRun(await docs.build([], env), "pages")).toEqual(["concepts.md"]);

  docs.write("concepts.md", `${text}\n[Gone](cli.md#gone)\n`);
  expect(await failures()).toEqual(["broken-link"]);

  docs.write("concepts.md", text);
  docs.write("stray.md", "# Stray\n");
  expect(await failures()).toEqual(["unlisted-page"]);
});

test("every example has a test file of its own", () => {
  const tests = readdirSync(join(checkout, "test"));
  const isTested = (name) => tests.includes(`example-${name}.test.ts`) || tests.includes(`${name}.test.ts`);
  expect(readdirSync(join(checkout, "examples")).filter((name) => !isTested(name))).toEqual([]);
});
