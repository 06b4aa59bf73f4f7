import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Output } from "tessen";
import { expect, onTestFinished, test, vi } from "vitest";
import { openPage } from "../../../test/support/browser.ts";
import { failuresOf, project, ran } from "../../../test/support/project.ts";
import { serve } from "../../../test/support/serve.ts";

const page = (body, lang = "en") => `<!doctype html><html lang="${lang}"><body>${body}</body></html>`;

/** What the index in dist holds of each page, by URL. */
function indexed(site) {
  const fragments = Object.entries(site.snapshot()).filter(([path]) => path.endsWith(".pf_fragment"));
  const parsed = fragments.map(([, data]) =>
    JSON.parse(String(gunzipSync(Buffer.from(data, "latin1"))).replace("pagefind_dcd", "")),
  );
  return Object.fromEntries(parsed.map(({ url, content }) => [url, content]));
}

function searchOf(outputs, options = {}) {
  return (blueprint) => {
    const pages = blueprint.task("pages").run(() => outputs);
    blueprint.usePagefind().index(pages).options(options).register();
  };
}

/** The Pagefind processes that this process has started and that still exist. */
function pagefinds() {
  const { stdout, error } = spawnSync("pgrep", ["-P", String(process.pid), "pagefind"], { encoding: "utf8" });
  if (error) throw error;
  return stdout.split("\n").filter(Boolean);
}

test("it indexes each page of any handle once, and nothing else", async () => {
  const site = project();
  const define = (blueprint) => {
    const home = blueprint.task("home").run(() => Output.html("/", page("Welcome")));
    const rest = blueprint.task("rest").spread(() => [
      ["pages", [Output.html("C# notes", "<p>No root element</p>"), Output.file("a.html", Buffer.from(page("Café")))]],
      ["others", [Output.redirect("old", "/"), Output.html("404.html", page("Lost")), Output.file("a.txt", "Text")]],
      ["nothing", null],
    ]);
    blueprint.usePagefind().index(home, rest).index(home).register();
  };

  await site.website(define).build();

  expect(indexed(site)).toEqual({ "/": "Welcome", "/C%23%20notes/": "No root element.", "/a.html": "Café" });
  expect(site.files()).toContain("pagefind/pagefind.js");
  expect(pagefinds()).toEqual([]);
});

test.each(["/", "/blog/"])("under %s, a search shows a page with its picture, and its link opens it", async (base) => {
  const site = project();
  const search = `
    <link rel="stylesheet" href="/pagefind/pagefind-component-ui.css">
    <script src="/pagefind/pagefind-component-ui.js" defer></script>
    <pagefind-input></pagefind-input><pagefind-results show-images></pagefind-results>`;
  const outputs = [
    Output.html("/", page(search)),
    Output.html("50% off", page('<h1>Fans &amp; &lt;b&gt;ribs</h1><img src="/fan.svg" alt=""><p>Bamboo</p>')),
    Output.file("fan.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
  ];
  await site.website(searchOf(outputs), { url: `https://example.org${base}` }).build();
  const { page: tab, problems } = await openPage();
  const url = await serve(site.path("dist"), base);

  await tab.goto(url);
  await tab.locator("input").fill("bamboo");
  await expect.poll(() => tab.locator("pagefind-results img").evaluate((image) => image.naturalWidth)).toBe(9);
  await tab.getByRole("link", { name: "Fans & <b>ribs" }).click();

  await tab.waitForURL(`${url}50%25%20off/`);
  expect(problems).toEqual([]);
});

test("a site with no pages yet gets the scripts", async () => {
  const site = project();
  await site.website(searchOf([])).build();
  expect(site.files()).toContain("pagefind/pagefind-component-ui.js");
});

test("options reach Pagefind", async () => {
  const site = project();
  const body = "<p>Menu</p><main>Kept <b>dropped</b></main>";
  const options = { rootSelector: "main", excludeSelectors: ["b"], forceLanguage: "de", includeCharacters: "+" };

  await site.website(searchOf(Output.html("/", page(body)), options)).build();

  expect(indexed(site)).toEqual({ "/": "Kept" });
  const entry = JSON.parse(site.read("dist/pagefind/pagefind-entry.json"));
  expect(Object.keys(entry.languages)).toEqual(["de"]);
  expect(entry.include_characters).toContain("+");
});

test("it runs only when a page changed, and writes the bytes of a clean build", async () => {
  const files = Array.from({ length: 40 }, (_, index) => [
    `pages/${index}`,
    page(`<h1 data-pagefind-filter="tag:${index % 3}">Page ${index}</h1>`, ["en", "de", "ja"][index % 3]),
  ]);
  const site = project({
    ...Object.fromEntries(files),
    "build.ts": `
      import { Blueprint, Output } from "tessen";
      const site = new Blueprint({ script: import.meta.url });
      const pages = site.task("pages").glob("pages/*").map((_, file) => Output.html(file.path, file.text().trim()));
      site.usePagefind().index(pages).register();
      await site.finish().run();`,
  });
  expect(ran(await site.build())).toEqual({ pages: 40, pagefind: 1 });

  site.edit("build.ts", ".trim()", ".trimEnd()");
  expect(ran(await site.build())).toEqual({ pages: 40 });

  site.edit("pages/0", "Page 0", "Edited");
  site.remove("pages/1");
  expect(ran(await site.build())).toEqual({ pages: 1, pagefind: 1 });
  expect(indexed(site)["/pages/0/"]).toBe("Edited.");
  expect(Object.keys(indexed(site))).toHaveLength(39);
  await site.expectClean();
});

test("a failure of Pagefind, or its death, fails the build and leaves no process", async () => {
  const site = project({ dying: "#!/bin/sh\necho out of memory >&2\nexit 3\n" });
  const home = Output.html("/", page("Welcome"));

  expect(await failuresOf(site.website(searchOf(home, { rootSelector: "a[[" })).build())).toMatchObject([
    { task: "pagefind", code: "pagefind-failed" },
  ]);

  chmodSync(site.path("dying"), 0o755);
  vi.stubEnv("PAGEFIND_EXTENDED_BINARY_PATH", site.path("dying"));
  onTestFinished(() => vi.unstubAllEnvs());
  expect(await failuresOf(site.website(searchOf(home)).build())).toMatchObject([
    { code: "pagefind-failed", message: "Pagefind failed: out of memory" },
  ]);
  expect(site.files()).toEqual([]);
  expect(pagefinds()).toEqual([]);
});

test("an abandoned build stops Pagefind", async () => {
  const site = project({ "pagefind-slow": "#!/bin/sh\nwhile read line; do :; done\n" });
  chmodSync(site.path("pagefind-slow"), 0o755);
  vi.stubEnv("PAGEFIND_EXTENDED_BINARY_PATH", site.path("pagefind-slow"));
  onTestFinished(() => vi.unstubAllEnvs());
  const controller = new AbortController();

  const build = site.website(searchOf(Output.html("/", page("A")))).build(undefined, { signal: controller.signal });
  await expect.poll(pagefinds).toHaveLength(1);
  controller.abort();

  await expect(build).rejects.toMatchObject({ code: "aborted" });
  await expect.poll(pagefinds).toEqual([]);
});
