import { statSync, utimesSync } from "node:fs";
import { Output } from "tessen";
import { expect, test, vi } from "vitest";
import { failuresOf, project, ran } from "../../../test/support/project.ts";

/** Notes whose first line is the title. The text is a body. */
function notes(site) {
  return site
    .task("notes")
    .lazy("text")
    .glob("notes/*.txt")
    .map((_, file) => ({ title: file.text().split("\n")[0], text: file.text() }));
}

const NOTES = { "notes/a.txt": "A\none", "notes/b.txt": "B\ntwo" };

test("editing a body renders its page and leaves the listing alone", async () => {
  const blog = project(NOTES);
  const define = (site) => {
    const all = notes(site);
    site
      .task("pages")
      .each(all)
      .map((ctx, note) => Output.html(ctx.key, note.text));
    site
      .task("index")
      .using(all)
      .merge((_, all) =>
        Output.html(
          "/",
          all
            .values()
            .map((note) => note.title)
            .join(),
        ),
      );
  };
  const website = blog.website(define);
  expect(ran(await website.build())).toEqual({ notes: 2, pages: 2, index: 1 });

  blog.write("notes/a.txt", "A\nnew");
  const edited = await website.build();

  expect(ran(edited)).toEqual({ notes: 1, pages: 1 });
  expect(edited.written).toEqual(["notes/a.txt/index.html"]);
  expect(edited.tasks.find((task) => task.name === "pages").reused).toBe(1);
  await blog.expectClean(define);
});

test.each([
  ["get", (all) => all.get("notes/a.txt").title, ["title a"]],
  ["a body", (all) => all.get("notes/a.txt").text, ["title a", "body a"]],
  ["a key that is missed", (all) => all.find("notes/c.txt")?.title, ["add c"]],
  ["has", (all) => all.has("notes/a.txt") && all.has("notes/c.txt"), ["add c"]],
  ["keys", (all) => all.keys(), ["add c"]],
  ["size", (all) => all.size, ["add c"]],
  ["glob", (all) => all.glob("./notes/[bc].txt").length, ["title b", "add c"]],
  ["iteration", (all) => [...all].length, ["title a", "title b", "add c"]],
])("a task that uses %s depends on just that", async (_, read, expected) => {
  const blog = project(NOTES);
  const website = blog.website((site) =>
    site
      .task("reader")
      .using(notes(site))
      .merge((_, all) => read(all)),
  );
  await website.build();
  const edits = { "body a": "A\nnew", "title a": "A2\nnew", "title b": "B2\ntwo", "add c": "C" };
  const triggers = [];

  for (const [edit, text] of Object.entries(edits)) {
    blog.write(`notes/${edit.at(-1)}.txt`, text);
    if (ran(await website.build()).reader) triggers.push(edit);
  }

  expect(triggers.sort()).toEqual(expected.sort());
});

test("the first item of an empty collection is noticed, and the empty pattern gets a warning", async () => {
  const blog = project();
  const website = blog.website((site) =>
    site
      .task()
      .using(notes(site))
      .merge((_, all) => Output.file("n", `${all.size}`)),
  );
  expect((await website.build()).warnings).toEqual([{ message: 'No file matches "notes/*.txt"', task: "notes" }]);

  blog.write("notes/a.txt", "A");

  expect((await website.build()).warnings).toEqual([]);
  expect(blog.read("dist/n")).toBe("1");
});

test("a side input of the first of two chained maps reaches the second, unless the result is equal", async () => {
  const blog = project({ ...NOTES, "suffix.txt": "!" });
  const website = blog.website((site) => {
    const suffix = site.task("suffix").run((ctx) => ctx.read("suffix.txt"));
    const first = site
      .task("first")
      .each(notes(site))
      .using(suffix)
      .map((_, note, end) => note.title + end.trim());
    site
      .task("second")
      .each(first)
      .map((ctx, text) => Output.file(ctx.key, text));
  });
  await website.build();

  blog.write("suffix.txt", "?");
  expect(ran(await website.build())).toEqual({ suffix: 1, first: 2, second: 2 });
  blog.write("suffix.txt", "? ");
  expect(ran(await website.build())).toEqual({ suffix: 1, first: 2 });
  expect(blog.read("dist/notes/b.txt")).toBe("B?");
});

test("content decides, not size and mtime", async () => {
  const blog = project(NOTES);
  const website = blog.website(notes);
  const path = blog.path("notes/a.txt");
  utimesSync(path, 1000, 1000);
  await website.build();

  blog.write("notes/a.txt", "A\nuno");
  utimesSync(path, 1000, 1000);
  expect(statSync(path).mtimeMs).toBe(1_000_000);
  expect(ran(await website.build())).toEqual({ notes: 1 });

  for (const name of Object.keys(NOTES)) utimesSync(blog.path(name), 5, 5);
  expect(ran(await website.build())).toEqual({});
});

test("an optional file may come, go, and become a folder", async () => {
  const blog = project();
  const website = blog.website((site) =>
    site
      .task()
      .run((ctx) => Output.file("out", ctx.exists("extra") ? ctx.glob("extra/*").join() || ctx.read("extra") : "none")),
  );
  const built = async () => (await website.build()) && blog.read("dist/out");

  expect(await built()).toBe("none");
  blog.write("extra", "\uFEFFa\r\nb");
  expect(await built()).toBe("a\nb");
  blog.remove("extra");
  blog.write("extra/x", "");
  expect(await built()).toBe("extra/x");
  blog.remove("extra");
  expect(await built()).toBe("none");
});

test("a file that changes while its task runs is read again by the next build", async () => {
  const blog = project({ "read.txt": "old", "tracked.txt": "old" });
  const website = blog.website((site) => {
    const save = (path) => blog.read(path) === "old" && blog.write(path, "new");
    site.task().run((ctx) => [Output.file("a", ctx.read("read.txt")), save("read.txt")]);
    site
      .task()
      .run((ctx) => [Output.file("b", blog.read("tracked.txt")), save("tracked.txt"), ctx.track("tracked.txt")]);
  });

  await website.build();
  await website.build();

  expect([blog.read("dist/a"), blog.read("dist/b")]).toEqual(["new", "new"]);
});

test("symlinked folders are followed, and a loop ends", async () => {
  const blog = project({ "elsewhere/a.txt": "a", "notes/b.txt": "b" });
  blog.link("notes/linked", blog.path("elsewhere"));
  blog.link("notes/loop", blog.path("notes"));
  const made = {};
  const website = blog.website((site) => {
    made.handle = site
      .task()
      .glob("./notes/**/*.txt")
      .map((_, file) => file.text());
  });

  expect([...(await website.resolve(made.handle))]).toEqual([
    ["notes/b.txt", "b"],
    ["notes/linked/a.txt", "a"],
  ]);
});

test("data and time run only the tasks that read them", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2031-05-06T23:59:30Z") });
  const blog = project();
  const website = blog.website((site) => {
    site.task("data").run((ctx) => ctx.env.data.title);
    site.task("day").run((ctx) => Output.file("day", ctx.now("day").toISOString()));
    site.task("year").run((ctx) => ctx.now("year"));
  });
  try {
    await website.build({ title: "a" });
    expect(ran(await website.build({ title: "b" }))).toEqual({ data: 1 });
    vi.setSystemTime(new Date("2031-05-07T00:00:01Z"));
    expect(ran(await website.build({ title: "b" }))).toEqual({ day: 1 });
    expect(blog.read("dist/day")).toBe("2031-05-07T00:00:00.000Z");
  } finally {
    vi.useRealTimers();
  }
});

test("a volatile task runs every time and is cut off; force runs everything; warnings are shown again", async () => {
  const website = project().website((site) => {
    const always = site
      .task("always")
      .volatile()
      .run(() => 1);
    site
      .task("after")
      .using(always)
      .merge((ctx) => ctx.warn("careful"));
  });
  await website.build();

  const again = await website.build();

  expect(ran(again)).toEqual({ always: 1 });
  expect(again.warnings).toEqual([{ message: "careful", task: "after" }]);
  expect(ran(await website.build(undefined, { force: true }))).toEqual({ always: 1, after: 1 });
});

test("a task starts as soon as its own inputs are ready, and a shared ancestor runs once", async () => {
  const gate = Promise.withResolvers();
  const order = [];
  const website = project().website((site) => {
    const top = site.task().run(() => order.push("top"));
    const slow = site
      .task()
      .using(top)
      .merge(() => gate.promise.then(() => order.push("slow")));
    const quick = site
      .task()
      .using(top)
      .merge(() => order.push("quick"));
    site
      .task()
      .using(quick)
      .merge(() => gate.resolve(order.push("next")));
    site
      .task()
      .after(slow)
      .run(() => order.push("last"));
  });

  await website.build();

  expect(order).toEqual(["top", "quick", "next", "slow", "last"]);
});

test("plain data arrives equal and read-only", async () => {
  const value = () => ({
    list: ["$date", undefined, null, -0, Number.NaN, 2n ** 70n, "\ud800"],
    when: new Date(5),
    map: new Map([[{ a: 1 }, new Set([1])]]),
    bytes: new Uint8Array([1, 2]),
  });
  const seen = [];
  const website = project().website((site) => {
    const made = site.task().run(value);
    const vandal = site
      .task()
      .using(made)
      .merge((_, got) => {
        for (const change of [() => got.list.push(1), () => got.when.setTime(0), () => got.map.clear()]) {
          expect(change).toThrow(TypeError);
        }
        got.bytes[0] = 9;
      });
    site
      .task()
      .after(vandal)
      .using(made)
      .merge((_, got) => seen.push(got));
  });

  await website.build();

  expect(seen).toEqual([value()]);
});

test("a live value arrives as itself, and its trace stands for it", async () => {
  class Greeter {}
  const blog = project({ "name.txt": "a" });
  const website = blog.website((site) => {
    const live = site.task("live").run((ctx) => Object.assign(new Greeter(), { name: ctx.read("name.txt") }));
    site
      .task("page")
      .using(live)
      .merge((_, got) => Output.file("out", `${got instanceof Greeter} ${got.name}`));
  });
  await website.build();
  expect(ran(await website.build())).toEqual({});

  blog.write("name.txt", "b");

  expect(ran(await website.build())).toEqual({ live: 1, page: 1 });
  expect(blog.read("dist/out")).toBe("true b");
});

test("a read from a library's callback, outside the unit's async context, still counts", async () => {
  const blog = project(NOTES);
  const queue = [];
  const timer = setInterval(() => queue.shift()?.(), 2);
  const website = blog.website((site) =>
    site
      .task()
      .using(notes(site))
      .merge(
        (_, all) => new Promise((done) => queue.push(() => done(Output.file("out", all.get("notes/a.txt").text)))),
      ),
  );
  await website.build();
  blog.write("notes/a.txt", "A\nnew");
  await website.build();
  clearInterval(timer);

  expect(blog.read("dist/out")).toBe("A\nnew");
});

test("a failure is local, is reported with the user's line, and is tried again", async () => {
  const blog = project({ ...NOTES, "notes/c.txt": "bad" });
  const calls = [];
  const define = (site) => {
    const checked = site
      .task("check")
      .each(notes(site))
      .map((ctx, note) => {
        calls.push(ctx.key);
        if (note.title === "bad") throw new Error("no good");
        return note.title;
      });
    site
      .task("pages")
      .each(checked)
      .map((ctx, title) => Output.file(ctx.key, title));
    site
      .task("index")
      .using(checked)
      .merge((_, all) => Output.file("index", all.values().join()));
  };
  const website = blog.website(define);

  const [failure, ...others] = await failuresOf(website.build());
  expect(others).toEqual([]);
  expect(failure).toMatchObject({ task: "check", key: "notes/c.txt", message: "no good", cause: expect.any(Error) });
  expect(failure.file).toMatch(/tracking\.test\.ts$/);
  expect(blog.exists("dist")).toBe(false);

  calls.length = 0;
  await failuresOf(website.build());
  expect(calls).toEqual(["notes/c.txt"]);

  blog.write("notes/c.txt", "C");
  expect(ran(await website.build())).toEqual({ notes: 1, check: 1, pages: 1, index: 1 });
  await blog.expectClean(define);
});

test.each([
  [
    "missing-item",
    /no item "notes\/aa.txt".*"notes\/a.txt"/,
    (task) => task.merge((_, all) => all.get("notes/aa.txt")),
  ],
  [
    "duplicate-key",
    /"k" is repeated/,
    (task) =>
      task.spread(() => [
        ["k", 1],
        ["k", 2],
      ]),
  ],
  ["bad-spread", /\[key, value\]/, (task) => task.spread(() => ({ k: 1 }))],
  ["missing-file", /no file nope.txt/, (task) => task.merge((ctx) => ctx.read("nope.txt"))],
  ["bad-encoding", /not UTF-8/, (task) => task.merge((ctx) => ctx.read("latin.txt"))],
  ["bad-argument", /year, month/, (task) => task.merge((ctx) => ctx.now("week"))],
  ["task-failed", /^text$/, (task) => task.merge(() => Promise.reject("text"))],
])("%s is a clear error", async (code, message, end) => {
  const blog = project({ ...NOTES, "latin.txt": Buffer.from("caf\xe9", "latin1") });
  const website = blog.website((site) => end(site.task("wrong").using(notes(site))));

  expect(await failuresOf(website.build())).toMatchObject([
    { code, task: "wrong", message: expect.stringMatching(message) },
  ]);
});

test("an aborted build keeps its finished work and leaves dist alone", async () => {
  const blog = project(NOTES);
  const stop = new AbortController();
  const website = blog.website((site) =>
    site
      .task("slow")
      .using(notes(site))
      .merge(() => (stop.signal.aborted ? Output.file("out", "") : new Promise(() => stop.abort()))),
  );

  await expect(website.build(undefined, { signal: stop.signal })).rejects.toMatchObject({ code: "aborted" });

  expect(blog.exists("dist")).toBe(false);
  expect(ran(await website.build())).toEqual({ slow: 1 });
});

test("a map that also uses its source goes on past a failed item", async () => {
  const blog = project({ ...NOTES, "notes/c.txt": Buffer.from([0xff]) });
  const website = blog.website((site) => {
    const all = notes(site);
    site
      .task("links")
      .each(all)
      .using(all)
      .map((_, note, all) => {
        if (note.title === "A") throw new Error("its own fault");
        return all.get("notes/c.txt");
      });
  });

  const failures = await failuresOf(website.build());

  expect(failures.map(({ code }) => code).sort()).toEqual(["bad-encoding", "task-failed"]);
});

test("a callback that is left over from an aborted build cannot excuse a failure in the next", async () => {
  const [stop, resume, asked] = [new AbortController(), Promise.withResolvers(), Promise.withResolvers()];
  const website = project().website((site) => {
    const page = site.task("page").run(async (ctx) => {
      if (!ctx.env.data) return;
      resume.resolve();
      await asked.promise;
      throw new Error("broken");
    });
    site.task("slow").run(async (ctx) => {
      if (ctx.env.data) return;
      stop.abort();
      await resume.promise;
      ctx.require(page);
      asked.resolve();
    });
  });
  await expect(website.build(false, { signal: stop.signal })).rejects.toThrow("aborted");

  expect(await failuresOf(website.build(true))).toMatchObject([{ task: "page" }]);
});

test("a file that is deleted between a tool's read and ctx.track is not taken for one that was absent", async () => {
  const blog = project({ "data/a.txt": "old" });
  const website = blog.website((site) =>
    site.task().run((ctx) => {
      const text = blog.exists("data/a.txt") ? blog.read("data/a.txt") : "none";
      blog.remove("data/a.txt");
      ctx.track("data/a.txt");
      return Output.file("out", text);
    }),
  );

  await website.build();
  await website.build();

  expect(blog.read("dist/out")).toBe("none");
});

test("a root that is a link reads outside itself by the paths that it is given", async () => {
  const blog = project({ "deep/down/site/keep": "", "shared.txt": "found" });
  blog.link("alias", blog.path("deep/down/site"));
  const define = (site) => site.task().run((ctx) => Output.file("out", ctx.read(blog.path("shared.txt"))));

  await blog.website(define, { root: blog.path("alias") }).build();

  expect(blog.read("alias/dist/out")).toBe("found");
});
