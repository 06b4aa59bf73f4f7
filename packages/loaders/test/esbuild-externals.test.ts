import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { project, ran } from "../../../test/support/project.ts";
import { pkg, scripted } from "./esbuild-site.ts";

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
    { "js/main.ts": 'import x from "x"; alert(x);', ...pkg("node_modules/x", "export default 1;") },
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
