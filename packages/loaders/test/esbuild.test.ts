import { cpSync } from "node:fs";
import { html, Output } from "tessen";
import { expect, onTestFinished, test } from "vitest";
import { openPage } from "../../../test/support/browser.ts";
import { failuresOf, project, ran } from "../../../test/support/project.ts";
import { serve } from "../../../test/support/serve.ts";

/** A site whose one page loads every script in js/. */
function scripted(files, { packages = [], configure = (loader) => loader, map = true, base = "/" } = {}) {
  const site = project(files, packages);
  const options = { url: `https://example.org${base}` };
  let scripts = null;
  const define = (blueprint) => {
    const handle = configure(blueprint.loadEsbuild().entry("js/*.{js,jsx,ts,tsx}")).register();
    scripts ??= handle;
    blueprint
      .task("page")
      .using(handle)
      .merge((ctx, all) => {
        const tags = all.values().map(({ url }) => html`<script type="module" src="${url}"></script>`);
        return Output.html("/", html`<!doctype html>${map && ctx.importMap.toHtml()}<main></main>${tags}`);
      });
  };
  const website = site.website(define, options);
  const script = async (entry = "main.ts") => (await website.resolve(scripts)).get(`js/${entry}`);
  return {
    site,
    website,
    script,
    define,
    build: () => website.build(),
    code: async (entry) => site.read(`dist${(await script(entry)).url}`),
    imports: () => JSON.parse(/importmap">(.*?)<\/script>/s.exec(site.read("dist/index.html"))[1]).imports,
    expectClean: () => site.expectClean(define, options),
    async open() {
      const opened = await openPage();
      await opened.page.goto(await serve(site.path("dist"), base));
      return opened;
    },
  };
}

const bundled = ({ runs }) => runs.filter(({ task }) => task.startsWith("scripts")).map(({ key }) => key);

test("TypeScript is bundled and minified; either can be switched off", async () => {
  const files = {
    "js/main.ts": 'import { greeting } from "./lib/words.ts";\nconst longName: string = greeting();\nalert(longName);',
    "js/lib/words.ts": 'export const greeting = (): string => "hello";',
    "js/types.d.ts": "declare const x: 1;",
  };
  const minified = scripted(files);
  const readable = scripted(files, { configure: (loader) => loader.minify(false) });
  const alone = scripted(files, { configure: (loader) => loader.bundle(false) });
  const [, , { warnings }] = await Promise.all([minified.build(), readable.build(), alone.build()]);

  expect(await minified.code()).toContain('"hello"');
  expect(await minified.code()).not.toContain("longName");
  expect(minified.site.files()).toHaveLength(2);
  expect(await readable.code()).toContain("longName = greeting();");
  expect(await alone.code()).toContain('from"./lib/words.ts"');
  expect(warnings).toMatchObject([{ message: expect.stringMatching(/^js\/main.ts .*will not find/) }]);
});

test("editing only an imported module rebuilds the one script that uses it", async () => {
  const { site, build, script, code, expectClean } = scripted({
    "js/main.ts": 'import { n } from "./lib/a"; alert(n);',
    "js/other.ts": "alert(0);",
    "js/lib/a.ts": 'export { n } from "./b";',
    "js/lib/b.ts": "export const n = 111;",
  });
  await build();
  const old = await script();
  site.edit("js/lib/b.ts", "111", "222");

  expect(bundled(await build())).toEqual(["js/main.ts"]);
  expect(await code()).toContain("222");
  expect(site.exists(`dist${old.url}`)).toBe(false);
  await expectClean();
  expect(ran(await build())).toEqual({});
});

const WON = 'export default "won";';
const LOST = 'export default "lost";';
const pkg = (folder, code) => ({ [`${folder}/package.json`]: '{ "exports": "./i.js" }', [`${folder}/i.js`]: code });
const alias = (target) => `{ /* note */ "compilerOptions": { "paths": { "x": ${JSON.stringify(target)} }, } }`;

test.each([
  ["a better extension", "./lib/x", { "js/lib/x.js": LOST }, { "js/lib/x.ts": WON }],
  ["a file beside a folder", "./lib/x", { "js/lib/x/index.ts": LOST }, { "js/lib/x.js": WON }],
  ["the very name typed", "./lib/x.js", { "js/lib/x.ts": LOST }, { "js/lib/x.js": WON }],
  ["a nearer package", "x", pkg("node_modules/x", LOST), pkg("js/node_modules/x", WON)],
  [
    "a package's exports",
    "x",
    { ...pkg("node_modules/x", LOST), "node_modules/x/j.js": WON },
    { "node_modules/x/package.json": '{ "exports": "./j.js" }' },
  ],
  ["a new tsconfig.json", "x", { ...pkg("node_modules/x", LOST), "a.ts": WON }, { "tsconfig.json": alias(["./a.ts"]) }],
  [
    "the config that tsconfig.json extends",
    "x",
    { "tsconfig.json": '{ "extends": "./base" }', "base.json": alias(["./a.ts"]), "a.ts": LOST, "b.ts": WON },
    { "base.json": alias(["./b.ts"]) },
  ],
  ["an alias's first choice", "x", { "tsconfig.json": alias(["./a", "./b"]), "b.ts": LOST }, { "a.ts": WON }],
  [
    "the site's imports field",
    "#x",
    { "package.json": '{ "imports": { "#x": "./a.js" } }', "a.js": LOST, "b.js": WON },
    { "package.json": '{ "imports": { "#x": "./b.js" } }' },
  ],
])("an import follows %s", async (_, specifier, before, after) => {
  const { site, build, code } = scripted({ "js/main.ts": `import x from "${specifier}"; alert(x);`, ...before });
  await build();
  expect(await code()).toContain("lost");

  for (const [path, text] of Object.entries(after)) site.write(path, text);
  await build();
  expect(await code()).toContain("won");
});

test("a package's link is pointed at a copy with the same manifest", async () => {
  const { site, build, code } = scripted({
    "js/main.ts": 'import x from "x"; alert(x);',
    ...pkg("store/old", LOST),
    ...pkg("store/new", WON),
  });
  site.link("node_modules/x", "../store/old");
  await build();
  site.remove("node_modules/x");
  site.link("node_modules/x", "../store/new");
  await build();

  expect(await code()).toContain("won");
});

test("a file that a computed import() can reach is added", async () => {
  const { site, build, expectClean } = scripted({
    "js/main.ts": "import(`./pages/${location.hash}.js`);",
    "js/pages/notes.txt": "",
  });
  await build();
  site.write("js/pages/b.js", "alert(2);");
  expect(bundled(await build())).toEqual(["js/main.ts"]);
  site.write("js/pages/b.js", "alert(3);");
  expect(bundled(await build())).toEqual(["js/main.ts"]);
  await expectClean();
});

test("every compile error has its file, line and excerpt", async () => {
  const { site, build } = scripted({
    "js/main.ts": 'import "./lib/a";\nimport "./lib/missing";',
    "js/lib/a.ts": "\n\nconst é = ;",
  });
  const failures = await failuresOf(build());

  expect(failures.sort((a, b) => a.line - b.line)).toMatchObject([
    { code: "bundle-error", file: "js/main.ts", line: 2, message: 'Could not resolve "./lib/missing"' },
    { code: "bundle-error", file: "js/lib/a.ts", line: 3, column: 11, excerpt: expect.stringContaining("const é = ;") },
  ]);
  site.write("js/lib/a.ts", "");
  site.write("js/lib/missing.ts", "");
  expect(ran(await build())).toMatchObject({ scripts: 1 });
});

test.each([
  ["a broken module", 'import "./lib/a";', { "js/lib/a.ts": "const = ;" }, "js/lib/a.ts", ""],
  ["a missing module", 'import "./lib/a";', {}, "js/lib/a.ts", ""],
  ["a broken tsconfig.json", "", { "tsconfig.json": "{ nope" }, "tsconfig.json", "{}"],
  ["a broken Sass partial", 'import "./a.scss";', { "js/a.scss": '@use "b";', "js/_b.scss": "}" }, "js/_b.scss", ""],
  ["a missing folder", "import(`./pages/${name}.js`);", {}, "js/pages/a.js", ""],
])("a compile that failed on %s still reports that input to watch mode", async (_, main, files, path, mended) => {
  const { site, website } = scripted({ "js/main.ts": main, ...files });
  const watcher = await website.watch(undefined, { port: 0 });
  onTestFinished(() => watcher.close());
  expect(site.exists("dist/index.html")).toBe(false);

  site.write(path, mended);
  await expect.poll(() => site.exists("dist/index.html")).toBe(true);
});

test("dynamic imports, cycles among them, styles and files work in a browser under a base path", async () => {
  const { site, build, open } = scripted(
    {
      "js/main.ts": `import "./lib/look.scss";
        import names from "./lib/card.module.css";
        import icon from "./lib/icon.svg";
        import note from "./lib/note.md?raw";
        const { a } = await import("./lib/a");
        const main = document.querySelector("main");
        main.className = names.card;
        main.textContent = [await a(), await (await fetch(icon)).text(), note, import.meta.env.BASE_URL].join(" ");`,
      "js/lib/a.ts": 'export const name = "a"; export const a = async () => (await import("./b")).b();',
      "js/lib/b.ts": 'export const b = async () => "b, then " + (await import("./a")).name;',
      "js/lib/look.scss": "$c: rgb(1, 2, 3); main { color: $c; }",
      "js/lib/card.module.css": ".card { order: 7; }",
      "js/lib/icon.svg": "<svg/>",
      "js/lib/note.md": "Note",
    },
    { base: "/blog/" },
  );
  await build();
  const { page, problems } = await open();
  const style = () => page.$eval("main", (main) => `${getComputedStyle(main).color} ${getComputedStyle(main).order}`);

  await expect.poll(() => page.textContent("main")).toBe("b, then a <svg/> Note /blog/");
  await expect.poll(style).toBe("rgb(1, 2, 3) 7");
  expect(site.files().filter((path) => path.endsWith(".map"))).toEqual([]);
  expect(problems).toEqual([]);
});

test("watch mode adds source maps, and a build removes them", async () => {
  const { site, website, build, expectClean } = scripted({ "js/main.ts": "const n: number = 1; alert(n);" });
  const watcher = await website.watch(undefined, { port: 0 });
  await watcher.close();
  const script = site.files().find((path) => path.endsWith(".js"));
  const [, map] = /sourceMappingURL=(.+)/.exec(site.read(`dist/${script}`));

  expect(JSON.parse(site.read(`dist/hash/${map}`))).toMatchObject({
    sources: ["js/main.ts"],
    sourcesContent: [site.read("js/main.ts")],
  });
  await build();
  await expectClean();
});

const COUNTER = `import { useState } from "react";
  import { createRoot } from "react-dom/client";
  function Counter() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>{count}</button>;
  }
  createRoot(document.querySelector("main")).render(<Counter />);`;
const react = { packages: ["react", "react-dom"], configure: (loader) => loader.external("react", "react-dom") };

test("external React reaches the page through the import map, once", async () => {
  const { site, build, code, imports, open } = scripted(
    {
      "js/main.tsx": COUNTER,
      "js/second.js":
        'import React from "react"; import old from "old"; window.same = old.useState === React.useState;',
      "node_modules/old/package.json": "{}",
      "node_modules/old/index.js": 'exports.useState = require("react").useState;',
    },
    { ...react, base: "/blog/" },
  );
  expect((await build()).warnings).toEqual([]);
  const { page, problems } = await open();
  await page.click("button");

  await expect.poll(() => page.textContent("button")).toBe("1");
  expect(await page.evaluate("window.same")).toBe(true);
  expect(problems).toEqual([]);
  expect(Object.keys(imports()).sort()).toEqual(["react", "react-dom", "react-dom/client", "react/jsx-runtime"]);
  expect((await code("main.tsx")).length).toBeLessThan(1000);

  site.edit("js/main.tsx", "useState(0)", "useState(5)");
  expect(ran(await build())).not.toHaveProperty("externals");
});

test("editing only an external package changes the import map, and bundles no script again", async () => {
  const { site, build, imports, expectClean } = scripted(
    {
      "js/main.ts": 'import { n } from "lib"; alert(n);',
      "node_modules/lib/package.json": '{ "version": "1.0.0" }',
      "node_modules/lib/index.js": 'module.exports = require("./inner.js");',
      "node_modules/lib/inner.js": 'for (const key of ["n"]) exports[key] = 111;',
    },
    { configure: (loader) => loader.external("lib") },
  );
  await build();
  const old = imports().lib;
  site.edit("node_modules/lib/inner.js", "111", "222");

  expect(ran(await build())).not.toHaveProperty("scripts/bundles");
  expect(await import(site.path(`dist${imports().lib}`))).toMatchObject({ n: 222, default: { n: 222 } });
  expect(site.exists(`dist${old}`)).toBe(false);
  await expectClean();
});

test("a page that lacks the import map gets a warning, also when it is reused", async () => {
  const { build } = scripted(
    { "js/main.ts": 'import x from "x"; alert(x);', ...pkg("node_modules/x", WON) },
    { configure: (loader) => loader.external("x"), map: false },
  );
  const expected = [{ message: expect.stringMatching(/^index.html .*"x".*ctx.importMap.toHtml\(\)/) }];

  expect((await build()).warnings).toMatchObject(expected);
  expect((await build()).warnings).toMatchObject(expected);
});

test("missing external packages are named together, before any task runs", async () => {
  const attempt = async () => scripted({}, { configure: (loader) => loader.external("no-one", "@no/two/sub") }).build();

  await expect(attempt()).rejects.toThrow("npm install no-one @no/two");
});

test("the bytes do not depend on the project's folder", async () => {
  const { site, build, define } = scripted(
    { "js/main.tsx": `${COUNTER} import("./lib/a");`, "js/lib/a.ts": 'import("../main");' },
    { packages: react.packages, configure: (loader) => loader.minify(false) },
  );
  await build();
  const deeper = project();
  const filter = (path) => !/\/(dist|\.cache)$/.test(path);
  cpSync(site.root, deeper.path("a/b"), { recursive: true, verbatimSymlinks: true, filter });
  await deeper.website(define, { root: deeper.path("a/b"), url: "https://example.org/" }).build();

  expect(Object.keys(deeper.snapshot("a/b/dist"))).toEqual(Object.keys(site.snapshot()));
});
