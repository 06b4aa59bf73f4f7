import { expect, onTestFinished, test } from "vitest";
import { ran } from "../../../test/support/project.ts";
import { bundled, pkg, scripted } from "./esbuild-site.ts";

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
