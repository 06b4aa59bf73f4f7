import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { ran } from "../../../test/support/project.ts";
import { sharedMap, siteOf } from "../../../test/support/scripts.ts";

/** A server on loopback whose answer the test can change. */
async function remote(validator = "etag") {
  const state = { body: "one", status: 200, answers: [], requests: [] };
  const server = createServer((request, response) => {
    state.requests.push(request.headers);
    if (state.status === "silent") return;
    const value = validator === "etag" ? `"${state.body}"` : new Date(state.body.length * 1e9).toUTCString();
    const asked = request.headers[validator === "etag" ? "if-none-match" : "if-modified-since"];
    const status = state.status === 200 && asked === value ? 304 : state.status;
    state.answers.push(status);
    response.writeHead(status, { [validator]: value, "content-type": "text/plain" }).end(state.body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  state.url = `http://127.0.0.1:${server.address().port}/data`;
  state.stop = () => server.close().closeAllConnections();
  onTestFinished(state.stop);
  return state;
}

function fetching(server, options = {}) {
  return siteOf(`
    const text = site.task("text").run(async (ctx) => {
      const response = await ctx.fetch("${server.url}", ${JSON.stringify(options).replace('"TOKEN"', "process.env.TOKEN")});
      return response.status + " " + response.headers.get("content-type") + " " + await response.text();
    });
    site.task("page").using(text).merge((_, text) => Output.file("out", text));`);
}

test.each(["etag", "last-modified"])(
  "a response is revalidated by %s, and an unchanged one runs nothing",
  async (validator) => {
    const server = await remote(validator);
    const site = fetching(server);
    await site.build();

    expect(ran(await site.build())).toEqual({});
    server.body = "three";
    expect(ran(await site.build())).toEqual({ text: 1, page: 1 });

    expect(server.answers).toEqual([200, 304, 200]);
    expect(site.read("dist/out")).toBe("200 text/plain three");
  },
);

test("an equal body cuts off though the server cannot revalidate", async () => {
  const server = await remote("x-nothing");
  const site = fetching(server);
  await site.build();

  expect(ran(await site.build())).toEqual({});
  expect(server.answers).toEqual([200, 200]);
});

test("within maxAge the server is not asked, and after it it is", async () => {
  const [patient, eager] = [await remote(), await remote()];
  for (const site of [fetching(patient, { maxAge: 3600 }), fetching(eager, { maxAge: 0.001 })]) {
    await site.build();
    await site.build();
  }

  expect([patient.answers, eager.answers]).toEqual([[200], [200, 304]]);
});

test.each([
  ["is down", (server) => server.stop(), /ECONNREFUSED/],
  ["fails", (server) => Object.assign(server, { status: 503 }), /status 503/],
  ["is silent", (server) => Object.assign(server, { status: "silent" }), /no answer in 3 seconds/],
])("when the server %s, the last good copy is used with a warning", async (_, breakIt, cause) => {
  const server = await remote();
  const site = fetching(server, { timeout: 3 });
  await site.build();
  breakIt(server);

  const { warnings } = await site.build();

  expect(warnings).toEqual([{ message: expect.stringMatching(cause) }]);
  expect(site.read("dist/out")).toBe("200 text/plain one");
});

test("with no copy, a server that is down fails the build", async () => {
  const server = await remote();
  server.stop();

  const { code, stderr } = await fetching(server).run();

  expect(code).toBe(1);
  expect(stderr).toContain(`${server.url} could not be fetched`);
});

test("request headers are sent, and not stored", async () => {
  const server = await remote();
  const site = fetching(server, { headers: { authorization: "TOKEN" } });
  await site.build([], { TOKEN: "s3cret-token" });

  expect(ran(await site.build([], { TOKEN: "s3cret-token" }))).toEqual({ text: 1 });

  expect(server.requests.map(({ authorization }) => authorization)).toEqual(["s3cret-token", "s3cret-token"]);
  expect(server.answers).toEqual([200, 304]);
  expect(JSON.stringify(site.snapshot(".cache"))).not.toContain("s3cret");
});

test("two threads share one request", async () => {
  const server = await remote();
  const site = siteOf(
    sharedMap("pages", 40, `async (ctx) => Output.file(ctx.key, await (await ctx.fetch("${server.url}")).text())`),
  );

  const { runs } = await site.build(["--threads", "2"]);

  expect(runs.some(({ thread }) => thread === 1)).toBe(true);
  expect(server.answers).toEqual([200]);
  expect(site.read("dist/39")).toBe("one");
});

test("force asks the server within maxAge, and what it has withdrawn does not come back in an outage", async () => {
  const server = await remote();
  const site = fetching(server, { maxAge: 3600 });
  await site.build();
  Object.assign(server, { status: 404, body: "gone" });

  await site.build(["--force"]);
  expect(site.read("dist/out")).toBe("404 text/plain gone");
  server.stop();

  expect((await site.run()).code).toBe(1);
});
