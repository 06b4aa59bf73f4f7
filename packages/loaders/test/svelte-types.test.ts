import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, project } from "../../../test/support/project.ts";

test("wrong props and options of an island do not compile", () => {
  const calls = [
    'island({ n: 1 }, { when: "idle" })',
    'island({ n: "1" })',
    "prerender({})",
    'island({ n: 1 }, { when: "x" })',
  ];
  const site = project(
    {
      "tsconfig.json": '{ "compilerOptions": { "strict": true, "module": "nodenext", "types": ["node"] } }',
      "build.ts": `import { Blueprint } from "tessen"; const site = new Blueprint();
        const islands = site.loadSvelte<{ n: number }>().entry("*.svelte").register();
        ${calls.map((call) => `site.task().each(islands).map((_, component) => component.${call});`).join("\n")}`,
    },
    ["@types/node"],
  );
  const tsc = join(checkout, "node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc, "--noEmit"], { cwd: site.root, encoding: "utf8" });

  expect(stdout.match(/^\S+\(\d+/gm), stdout).toEqual(["build.ts(4", "build.ts(5", "build.ts(6"]);
});
