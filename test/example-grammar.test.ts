import { renameSync } from "node:fs";
import { expect, test } from "vitest";
import { until, watching } from "../packages/tessen/test/support.ts";
import { example, keysRun } from "./support/example.ts";
import { ran } from "./support/project.ts";

const parsed = (diagnostics) =>
  keysRun(diagnostics, "parse")
    .map((key) => /(\w+)\.turtle/.exec(key)[1])
    .sort();
const everyFile = ["flower", "petal", "star", "web", "wreath"];
const points = (site) =>
  [...site.read("dist/index.html").matchAll(/points="(.*?)"/g)].map(([, list]) => list.split(" ").length);

test("editing a program parses that program, and editing the grammar parses all", async () => {
  const site = example("grammar", ["peggy"]);
  const first = await site.build();
  expect(ran(first).compile).toBe(1);
  expect(parsed(first)).toEqual(everyFile);
  expect(points(site)).toEqual([361, 6, 81, 559]);
  expect(ran(await site.build())).toEqual({});

  site.edit("programs/star.turtle", "repeat 5", "repeat 7");
  const star = await site.build();
  expect(ran(star)).toEqual({ parse: 1, link: 1, figures: 1, page: 1 });
  expect(parsed(star)).toEqual(["star"]);

  site.edit("programs/lib/petal.turtle", "repeat 15", "repeat 10");
  const petal = await site.build();
  expect(parsed(petal)).toEqual(["petal"]);
  expect(keysRun(petal, "figures")).toEqual(["programs/flower.turtle", "programs/wreath.turtle"]);
  expect(points(site)).toEqual([241, 8, 81, 379]);

  // Every program still means the same, so nothing is drawn again.
  site.edit("turtle.peggy", '"forward" _', '("forward" / "fd") _');
  expect(ran(await site.build())).toEqual({ compile: 1, parse: 5 });
  await site.expectClean();
});

test("a broken grammar is reported once, and a broken program with its line", async () => {
  const site = example("grammar", ["peggy"]);
  site.edit("turtle.peggy", "distance:Number", "distance:Numbr");
  const grammar = await site.run();
  expect(grammar.code).toBe(1);
  expect(grammar.stderr.match(/is not defined/g)).toHaveLength(1);
  expect(grammar.stderr).toContain("turtle.peggy:6");

  site.edit("turtle.peggy", "Numbr", "Number");
  site.edit("programs/lib/petal.turtle", "right 120", "right away");
  const program = await site.run();
  expect(program.stderr.match(/Expected a number/g)).toHaveLength(1);
  expect(program.stderr).toContain("programs/lib/petal.turtle:4");
});

test("the same holds in watch mode", async () => {
  const site = example("grammar", ["peggy"]);
  const { output, get } = await watching(site, ["--port", "0", "--json"]);
  const reports = () =>
    output.stdout
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  /** Saves by rename, so that no build sees half a file, and gives the report of the build that it causes. */
  const afterEdit = async (path, from, to) => {
    const seen = reports().length;
    const report = () =>
      reports()
        .slice(seen)
        .find(({ runs }) => runs.length > 0);
    site.write("saving", site.read(path).replace(from, to));
    renameSync(site.path("saving"), site.path(path));
    await expect.poll(report).toBeDefined();
    return report();
  };
  await expect.poll(reports).not.toEqual([]);

  expect(parsed(await afterEdit("programs/star.turtle", "repeat 5", "repeat 7"))).toEqual(["star"]);
  expect(await get("/")).toContain("repeat 7");

  const broken = await afterEdit("turtle.peggy", "distance:Number", "distance:Numbr");
  expect(broken.failures).toMatchObject([{ file: "turtle.peggy", line: 6 }]);

  expect(parsed(await afterEdit("turtle.peggy", "distance:Numbr", "distance:Count"))).toEqual(everyFile);

  site.write("programs/line.turtle", "forward 9");
  await until(site, "dist/index.html", 'points="0,0 9.0,0.0"');
  await site.expectClean();
});
