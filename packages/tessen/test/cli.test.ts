import { describe, expect, test } from "vitest";
import { project, ran } from "../../../test/support/project.ts";
import { NOTES, script } from "./support.ts";

function notes(extra = "", files = {}) {
  return project({ "build.ts": script(`${NOTES}\n${extra}`), "notes/a.txt": "a", "notes/b.txt": "b", ...files });
}

test("the summary says what ran, was reused, written and removed", async () => {
  const site = notes("", { "notes/c.txt": "c" });
  await site.run();
  site.write("notes/a.txt", "edited");
  site.remove("notes/c.txt");

  const { code, stdout, stderr } = await site.run();

  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^Built in [\d.]+ m?s: 2 ran, 2 reused, 1 written, 1 removed\n$/);
});

test("a failure shows the user's file, line, excerpt and hint, and none of our stack", async () => {
  const site = notes(`site.task("broken").run(() => JSON.parse("{"));`, { "notes/b.txt": "BAD note" });

  const { code, stderr } = await site.run();

  expect(code).toBe(1);
  expect(stderr).toMatch(
    /error notes\/b.txt:1 {2}This note is bad\n.*BAD note\n {2}Mend it.\n {2}\(in notes, bad-note\)/,
  );
  expect(stderr).toMatch(/error build.ts:8\b.*JSON/);
  expect(stderr).toContain("Failed with 2 errors");
  expect(stderr).not.toMatch(/node_modules|dist\/|\n\s+at /);
});

test("--json keeps stdout to JSON, whatever tasks print and whether or not the build fails", async () => {
  const site = notes(`site.task("noisy").volatile().run(() => console.log("noise"));`);

  const good = await site.run(["--json", "--why"]);
  site.write("notes/a.txt", "BAD");
  const bad = await site.run(["--json"]);
  const wrong = await site.run(["--json", "--nonsense"]);

  expect(JSON.parse(good.stdout)).toMatchObject({ written: ["a/index.html", "b/index.html"], failures: [] });
  expect(good.stderr).toContain("noise");
  expect(JSON.parse(bad.stdout).failures).toMatchObject([{ task: "notes", file: "notes/a.txt", line: 1 }]);
  expect(JSON.parse(wrong.stdout).failures).toMatchObject([{ code: "bad-usage" }]);
  expect([good.code, bad.code, wrong.code]).toEqual([0, 1, 2]);
});

test("--quiet prints only warnings and errors", async () => {
  const site = notes(`site.task("careful").run((ctx) => ctx.warn("Mind the gap"));`);

  expect(await site.run(["--quiet"])).toMatchObject({
    code: 0,
    stdout: "",
    stderr: "warning Mind the gap (in careful)\n",
  });
});

test("--force, --only, --threads and --verify reach the build", async () => {
  const site = notes(`site.task("extra/one").run(() => 1); site.task("extra/two").run(() => 2);`);

  expect(ran(await site.build(["--only", "extra", "--only=notes"]))).toEqual({
    "extra/one": 1,
    "extra/two": 1,
    notes: 2,
  });
  expect(ran(await site.build())).toEqual({ pages: 2 });
  const forced = await site.build(["--force", "--threads", "1"]);
  expect(forced.runs.map((run) => run.thread)).toEqual([0, 0, 0, 0, 0, 0]);
  expect(ran(await site.build(["--verify"]))).toMatchObject({ notes: 2, pages: 2 });
});

test.each([
  [["--wacth"], "Unknown flag --wacth"],
  [["build"], 'Unexpected argument "build"'],
  [["--threads"], "--threads needs a value"],
  [["--threads", "0"], '--threads takes a whole number from 1, but got "0"'],
  [["--watch", "--port", "eighty"], "--port takes a number from 0 to 65535"],
  [["--port", "80"], "--port needs --watch"],
  [["--watch", "--verify"], "--verify cannot be used with --watch"],
  [["--graph", "png"], "--graph takes mermaid or dot"],
  [["--profile", "build.ts"], "--profile takes the name of an .svg file"],
  [["--force=no"], "--force takes no value"],
  [["--only", "pagse"], "pages"],
])("%j is bad usage", async (flags, message) => {
  const site = notes();

  const { code, stderr } = await site.run(flags);

  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(site.exists("dist")).toBe(false);
});

test("a script may have flags of its own", async () => {
  const site = notes(`const drafts = process.argv.includes("--drafts");
site.task().run(() => Output.file("drafts", String(drafts)));`);

  await site.build(["--drafts", "--", "--anything", "else"]);

  expect(site.read("dist/drafts")).toBe("true");
  expect((await site.run(["--draft"])).code).toBe(2);
});

test("--help and --graph build nothing", async () => {
  const site = notes();

  expect((await site.run(["--help"])).stdout).toMatch(/^Usage: node build.ts \[flags\][\s\S]*--profile FILE.svg/);
  expect((await site.run(["--graph"])).stdout).toMatch(/^flowchart LR\n[\s\S]*t0 --> t1/);
  expect((await site.run(["--graph", "dot"])).stdout).toMatch(/^digraph site \{\n[\s\S]*t0 -> t1/);
  expect(site.exists("dist")).toBe(false);
});

test("--profile writes the timeline, or fails if it cannot", async () => {
  const site = notes();

  expect((await site.run(["--profile", "reports/build.svg"])).code).toBe(0);
  expect(site.read("reports/build.svg")).toMatch(/^<svg[\s\S]*main thread/);
  expect(await site.run(["--profile", "build.ts/a.svg"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Cannot write"),
  });
});

test("in a pipe, long work is reported in plain lines", async () => {
  const site = notes(
    `site.task("slow").run(() => new Promise((resolve) => process.stdin.once("data", resolve)).then(() => 1));`,
  );
  const { child, output, done } = site.start(["--threads", "1"], { FORCE_COLOR: "" });

  await expect.poll(() => output.stdout).toContain("Working: slow 0/1\n");
  child.stdin.end("go on");

  expect((await done).stdout).not.toContain("\x1b");
});

describe("on a terminal", () => {
  const TERMINAL = `process.stdout.isTTY = true;
site.task("slow").each(notes).map(async (ctx) => {
  await new Promise((resolve) => setTimeout(resolve, 1500));
  console.log("done with", ctx.key);
});`;
  const env = { TERM: "xterm", NO_COLOR: "", FORCE_COLOR: "" };

  test("long work has bars, which are erased before anything else is printed", async () => {
    const { stdout } = await notes(TERMINAL).run(["--threads", "1"], env);

    expect(stdout).toContain("0/2  slow\n\x1b[?7h\x1b[1A\x1b[Jdone with notes/a.txt");
    expect(stdout).toContain("\x1b[32mBuilt");
  });

  test("NO_COLOR turns colours off", async () => {
    const { stdout } = await notes(TERMINAL).run(["--threads", "1"], { ...env, NO_COLOR: "1" });

    expect(stdout).toContain(`${"░".repeat(24)} 0/2  slow`);
    expect(stdout).toContain("Built in");
  });
});

describe("--why", () => {
  const LISTS = `const layout = site.task("layout").run((ctx) => ctx.read("layout.txt"));
site.task("framed").each(notes).using(layout).map((ctx, text, layout) => layout + text);
site.task("count").using(pages).merge((ctx, pages) => pages.size);`;

  async function why(change, extra = LISTS) {
    const site = notes(extra, { "layout.txt": "", "notes/c.txt": "c", "notes/d.txt": "d" });
    await site.build();
    change(site);
    return (await site.run(["--why", "--quiet"])).stdout.trim().split("\n").sort();
  }

  test("follows the chain back to the file", async () => {
    expect(await why((site) => site.write("notes/a.txt", "edited"))).toEqual([
      "framed[notes/a.txt] ran because notes/a.txt changed, through notes",
      "notes[notes/a.txt] ran because notes/a.txt changed",
      "pages[notes/a.txt] ran because notes/a.txt changed, through notes",
    ]);
  });

  test("groups alike items", async () => {
    expect(await why((site) => site.write("layout.txt", "edited"))).toEqual([
      "framed[notes/a.txt, notes/b.txt and 2 more] (4 items) ran because layout.txt changed, through layout",
      "layout ran because layout.txt changed",
    ]);
  });

  test("names a new file, and a collection that lost an item", async () => {
    expect(await why((site) => site.write("notes/e.txt", "e"))).toContain(
      "count ran because notes/e.txt is new or failed before, through notes → pages",
    );
    expect(await why((site) => site.remove("notes/a.txt"))).toEqual(["count ran because pages gained or lost an item"]);
  });

  test("names new code", async () => {
    expect(await why((site) => site.edit("build.ts", "pages.size", "pages.size + 1"))).toContain(
      "count ran because it has new code or packages",
    );
  });

  test("follows recipes, spreads and filters", async () => {
    const extra = `const read = site.task("read").define((ctx, path) => ctx.read(path));
const words = site.task("words").spread(async (ctx) => [["only", await ctx.require(read, "layout.txt")]]);
const kept = site.task("kept").each(words).filter(() => true);
site.task("last").using(kept).merge((ctx, kept) => kept.get("only"));`;

    expect(await why((site) => site.write("layout.txt", "edited"), extra)).toContainEqual(
      expect.stringMatching(/^last ran because layout.txt changed, through read → words/),
    );
  });
});
