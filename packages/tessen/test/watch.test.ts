import * as fs from "node:fs";
import { Output } from "tessen";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { project } from "../../../test/support/project.ts";
import { NOTES, script, textAt, until, watching } from "./support.ts";

/** Watches a site in this process, with its reports kept off the screen. */
async function watch(site, define) {
  const printed = [];
  for (const stream of [process.stdout, process.stderr]) {
    const spy = vi.spyOn(stream, "write").mockImplementation((text) => printed.push(text) > 0);
    onTestFinished(() => spy.mockRestore());
  }
  const session = await site.website(define).watch(undefined, { port: 0 });
  onTestFinished(() => session.close());
  return { ...session, printed };
}

function copies(site, seen = []) {
  return site
    .task("copies")
    .glob("notes/**/*.txt")
    .map((_, file) => {
      seen.push(file.path);
      return Output.file(file.path.slice("notes/".length), file.text());
    });
}

describe("file changes", () => {
  test("an edit runs that file's work alone", async () => {
    const site = project({ "notes/a.txt": "a", "notes/b.txt": "b" });
    const seen = [];
    const { url } = await watch(site, (blueprint) => copies(blueprint, seen));
    expect(seen.splice(0).sort()).toEqual(["notes/a.txt", "notes/b.txt"]);

    site.write("notes/a.txt", "edited");

    await expect.poll(() => textAt(`${url}a.txt`)).toBe("edited");
    expect(seen).toEqual(["notes/a.txt"]);
  });

  test("files and folders are added, renamed, replaced and deleted", async () => {
    const site = project({ "notes/a.txt": "a" });
    await watch(site, copies);
    const files = () => expect.poll(() => site.files());

    site.write("notes/deep/er/b.txt", "b");
    await files().toEqual(["a.txt", "deep/er/b.txt"]);
    fs.renameSync(site.path("notes/deep"), site.path("notes/moved"));
    await files().toEqual(["a.txt", "moved/er/b.txt"]);
    site.write("notes/moved/er/b.txt", "after the move");
    await until(site, "dist/moved/er/b.txt", "after the move");
    site.remove("notes/a.txt");
    site.write("notes/a.txt/inner.txt", "a file became a folder");
    await files().toEqual(["a.txt/inner.txt", "moved/er/b.txt"]);
    site.remove("notes");
    site.write("notes/c.txt", "c");
    await files().toEqual(["c.txt"]);
    site.write("notes/c.txt", "in the new folder");
    await until(site, "dist/c.txt", "in the new folder");
    await site.expectClean(copies);
  });

  test("folders that do not exist yet, files outside the root, packages and symlinks are watched", async () => {
    const outside = project({ "shared.txt": "outside", "linked/l.txt": "linked" });
    const site = project({ "node_modules/theme/colour.txt": "red" });
    await watch(site, (blueprint) => {
      copies(blueprint);
      blueprint.task().run((ctx) => {
        const optional = ctx.exists("x/y/z.txt") ? ctx.read("x/y/z.txt") : "none";
        const texts = [optional, ctx.read(outside.path("shared.txt")), ctx.read("node_modules/theme/colour.txt")];
        return Output.file("all", texts.join());
      });
    });

    site.write("notes/first.txt", "first");
    await until(site, "dist/first.txt", "first");
    site.write("x/y/z.txt", "optional");
    await until(site, "dist/all", "optional,outside,red");
    site.write("x/y/z.txt", "again");
    await until(site, "dist/all", "again,outside,red");
    outside.write("shared.txt", "changed");
    await until(site, "dist/all", "again,changed,red");
    site.write("node_modules/theme/colour.txt", "blue");
    await until(site, "dist/all", "again,changed,blue");
    site.remove("x");
    await until(site, "dist/all", "none,changed,blue");
    site.link("notes/linked", outside.path("linked"));
    await until(site, "dist/linked/l.txt", "linked");
    outside.write("linked/l.txt", "through the link");
    await until(site, "dist/linked/l.txt", "through the link");
  });

  test("a folder above the inputs is swapped for another, and a linked file is edited at its target", async () => {
    const outside = project({ "target.txt": "target" });
    const site = project({ "theme/a/b/c.txt": "old", "next/a/b/c.txt": "new" });
    site.link("link.txt", outside.path("target.txt"));
    await watch(site, (blueprint) => {
      blueprint
        .task()
        .glob("theme/a/b/*")
        .map((_, file) => Output.file("theme", file.text()));
      blueprint.task().run((ctx) => Output.file("linked", ctx.read("link.txt")));
    });

    fs.renameSync(site.path("theme"), site.path("previous"));
    fs.renameSync(site.path("next"), site.path("theme"));
    await until(site, "dist/theme", "new");
    site.write("theme/a/b/c.txt", "edited");
    await until(site, "dist/theme", "edited");
    outside.write("target.txt", "edited");
    await until(site, "dist/linked", "edited");
  });

  test("a folder that is deleted and made again at once is still watched", async () => {
    const site = project({ "notes/same/same/a.txt": "a" });
    await watch(site, copies);

    for (const round of [1, 2, 3]) {
      site.remove("notes/same");
      site.write("notes/same/same/a.txt", `round ${round}`);
      await until(site, "dist/same/same/a.txt", `round ${round}`);
      for (const text of ["new", "edited"]) {
        // Past the second look that follows an event, which would find the file without a watcher.
        await new Promise((resolve) => setTimeout(resolve, 300));
        site.write("notes/same/b.txt", text);
        await until(site, "dist/same/b.txt", text);
      }
    }
  });

  test("saves by rename, and saves that keep the size and the mtime, are seen", async () => {
    const site = project({ "notes/other.txt": "" });
    const path = site.path("notes/a.txt");
    await watch(site, copies);

    for (const text of ["1st", "2nd", "3rd"]) {
      site.write("notes/a.txt", text);
      fs.utimesSync(path, 1000, 1000);
      await until(site, "dist/a.txt", text);
    }
    for (const text of ["three", "four"]) {
      site.write("notes/.a.txt.tmp", text);
      fs.renameSync(site.path("notes/.a.txt.tmp"), path);
      await until(site, "dist/a.txt", text);
    }
  });

  test("the last of many quick saves wins, and so does a checkout of 3,000 files", async () => {
    const site = project({ "notes/a.txt": "start" });
    await watch(site, copies);

    for (let save = 100; save <= 150; save++) {
      site.write("notes/a.txt", `save ${save}`);
      await new Promise((resolve) => setTimeout(resolve, save % 4));
    }
    await until(site, "dist/a.txt", "save 150");
    for (let index = 0; index < 3000; index++) site.write(`notes/${index % 3}/${index}.txt`, `${index}`);
    await expect.poll(() => site.files().length, { interval: 500 }).toBe(3001);
    site.write("notes/0/0.txt", "afterwards");
    await until(site, "dist/0/0.txt", "afterwards");
  });

  test.each([
    ["the first build, before anything is watched", "start"],
    ["a later build", "later"],
    ["a build that is the first to read that file", "redirect:notes/other"],
    ["a build that is the first to read that folder", "redirect:elsewhere/other"],
  ])("a save during %s is not lost", async (_, text) => {
    const other = text.split(":")[1];
    const site = project({ "notes/a": "start", [other ?? "unused"]: text });
    await watch(site, (blueprint) =>
      blueprint.task().run((ctx) => {
        const path = ctx.read("notes/a").split(":")[1] ?? "notes/a";
        const read = ctx.read(path);
        if (read !== text) return Output.file("out", read);
        site.write(path, "saved meanwhile");
        // Long enough for the event, if there is one, to arrive while this still runs.
        return new Promise((resolve) => setTimeout(resolve, 200, Output.file("out", read)));
      }),
    );

    if (text !== "start") site.write("notes/a", text);

    await until(site, "dist/out", "saved meanwhile");
  });

  test.each([
    ["its folder is watched", "elsewhere"],
    ["its pattern is known", "."],
  ])("a file that is added after a glob, but before %s, is not lost", async (_, folder) => {
    const site = project({ pattern: "none" });
    await watch(site, (blueprint) =>
      blueprint.task().run(async (ctx) => {
        if (ctx.read("pattern") === "none") return Output.file("out", "");
        const found = ctx.glob(ctx.read("pattern"));
        if (found.length === 0) site.write(`${folder}/late.md`, "");
        await new Promise((resolve) => setTimeout(resolve, 200));
        return Output.file("out", found.join());
      }),
    );

    site.write("pattern", `${folder}/*.md`);

    await until(site, "dist/out", "late.md");
  });

  test("a deleted dist is whole again after the next edit", async () => {
    const site = project({ "notes/a.txt": "a", "notes/b.txt": "b" });
    await watch(site, copies);

    site.remove("dist");
    site.write("notes/a.txt", "edited");

    await expect.poll(() => site.files()).toEqual(["a.txt", "b.txt"]);
  });
});

test("background work never delays a page, gives way to the next edit, and catches up", async () => {
  const site = project({ "notes/a.txt": "first" });
  const started = [];
  await watch(site, (blueprint) =>
    blueprint
      .task("index")
      .background()
      .using(copies(blueprint))
      .merge(async (ctx, pages) => {
        const { data } = pages.get("notes/a.txt");
        started.push(data);
        if (data === "slow") await new Promise((_, reject) => ctx.signal.addEventListener("abort", reject));
        return Output.file("index", data);
      }),
  );
  expect(site.read("dist/index")).toBe("first");

  site.write("notes/a.txt", "slow");
  await expect.poll(() => started).toContain("slow");
  expect([site.read("dist/a.txt"), site.read("dist/index")]).toEqual(["slow", "first"]);
  site.write("notes/a.txt", "last");

  await until(site, "dist/index", "last");
  expect(site.read("dist/a.txt")).toBe("last");
});

test("a volatile task runs once for each edit", async () => {
  const site = project({ "notes/a.txt": "a" });
  let runs = 0;
  await watch(site, (blueprint) => {
    copies(blueprint);
    const count = blueprint
      .task()
      .volatile()
      .run(() => ++runs);
    blueprint
      .task()
      .background()
      .using(count)
      .merge((_, count) => Output.file("count", `run ${count}`));
  });
  expect(runs).toBe(1);

  site.write("notes/.a.tmp", "edited");
  fs.renameSync(site.path("notes/.a.tmp"), site.path("notes/a.txt"));

  await until(site, "dist/count", "run 2");
});

test("a first build that fails is reported once, and the fix is built", async () => {
  const site = project();
  const { printed } = await watch(site, (blueprint) =>
    blueprint.task().run((ctx) => Output.file("out", ctx.read("missing/file.txt"))),
  );
  expect(printed.filter((text) => text.includes("missing/file.txt"))).toHaveLength(1);

  site.write("missing/file.txt", "found");

  await until(site, "dist/out", "found");
});

test("a warning is printed when it appears, not on every build", async () => {
  const site = project({ "notes/a.txt": "a" });
  const { printed } = await watch(site, (blueprint) => {
    copies(blueprint);
    blueprint.task().run((ctx) => ctx.warn("Mind the gap"));
  });

  site.write("notes/a.txt", "edited");

  await expect.poll(() => printed.join("")).toMatch(/Rebuilt in .*: 1 ran.*1 written.*1 warning/);
  expect(printed.filter((text) => text.includes("Mind the gap"))).toHaveLength(1);
});

test("tasks see the mode and the port, and a build afterwards drops what only watch mode showed", async () => {
  const draft = `site.task().run((ctx) => (ctx.env.mode === "watch" ? Output.file("draft", \`\${ctx.env.port}\`) : null));`;
  const site = project({ "build.ts": script(NOTES + draft), "notes/a.txt": "a" });
  const server = await watching(site);
  expect(await server.get("draft")).toBe(new URL(server.url).port);
  await server.stop();

  const { removed, written } = await site.build();

  expect([removed, written]).toEqual([["draft"], []]);
});

test("with --json, watch mode prints a line of JSON for each build", async () => {
  const site = project({
    "build.ts": script(`${NOTES} site.task().run(() => console.log("noise"));`),
    "notes/a.txt": "a",
  });
  const { output } = await watching(site, ["--port", "0", "--json"]);
  const builds = () => output.stdout.split("\n").slice(0, -1).map(JSON.parse);

  site.write("notes/a.txt", "BAD");

  await expect.poll(() => builds().at(-1)?.failures).toMatchObject([{ code: "bad-note" }]);
  expect(builds()[0]).toMatchObject({ written: ["a/index.html"], failures: [] });
});
