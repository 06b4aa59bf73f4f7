import { expect, test } from "vitest";
import { failuresOf, ran } from "../../../test/support/project.ts";
import { scripted } from "./esbuild-site.ts";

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

test("an option set after register() does not reach the task that is registered", async () => {
  const files = { "js/main.ts": "const longName = prompt();\nalert(longName + longName);" };
  const { site } = scripted(files);
  let minified = null;
  let readable = null;
  const website = site.website((blueprint) => {
    const loader = blueprint.loadEsbuild().entry("js/main.ts");
    minified = loader.register();
    readable = loader.minify(false).register();
  });
  await website.build();
  const code = async (handle) => site.read(`dist${(await website.resolve(handle)).get("js/main.ts").url}`);

  expect(await code(minified)).not.toContain("longName");
  expect(await code(readable)).toContain("longName");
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
  const { site, website, build, expectClean } = scripted({
    "js/main.ts": "const n: boolean = import.meta.env.DEV; alert(n);",
  });
  const watcher = await website.watch(undefined, { port: 0 });
  await watcher.close();
  const script = site.files().find((path) => path.endsWith(".js"));
  const [, map] = /sourceMappingURL=(.+)/.exec(site.read(`dist/${script}`));

  expect(JSON.parse(site.read(`dist/hash/${map}`))).toMatchObject({
    sources: ["js/main.ts"],
    sourcesContent: [site.read("js/main.ts")],
  });
  expect(site.read(`dist/${script}`)).toContain("alert(!0)");
  await build();
  await expectClean();
});
