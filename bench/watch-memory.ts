// Measures the memory of watch mode over many edits: node --expose-gc bench/watch-memory.ts [posts] [edits]
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Blueprint, html, Output } from "tessen";

const [posts = 1000, edits = 1000] = process.argv.slice(2).map(Number);
const { gc } = globalThis;
if (!gc) throw new Error("Run this with node --expose-gc.");

const root = mkdtempSync(join(tmpdir(), "tessen-memory-"));

function write(path: string, text: string): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

/** Every edit changes the title too, so that the listing is made again. */
function writePost(number: number, edition: string): void {
  const body = `## Part\n\nSome *text* of ${edition}, with [a link](/) and \`code\`.\n\n`.repeat(100);
  write(`content/${number}.md`, `---\ntitle: Post ${number}, ${edition}\n---\n${body}`);
}

function declareSite(): Blueprint {
  const site = new Blueprint({ root });
  const documents = site.loadDocuments<{ title: string }>().glob("content/*.md").base("content").register();
  const templates = site.loadMinijinja().glob("templates/*.html").base("templates").register();
  site
    .task("pages")
    .each(site.renderMarkdown(documents).register())
    .using(templates)
    .map((_, post, templates) => Output.html(post, templates.render("post.html", { post })));
  site
    .task("listing")
    .using(documents)
    .merge((_, all) => Output.html("/", html`${all.values().map((post) => html`<p>${post.matter.title}</p>`)}`));
  return site.checkLinks();
}

write("templates/post.html", "<h1>{{ post.matter.title }}</h1>{{ post.html | safe }}");
for (let number = 0; number < posts; number++) writePost(number, "the first edition");

const { url, close } = await declareSite().finish().watch(undefined, { port: 0 });
const browser = new WebSocket(`${url}.tessen/live.js`);
const samples: Record<string, number>[] = [];
for (let edit = 1; edit <= edits; edit++) {
  const [number, edition] = [edit % posts, `edit ${edit}.`];
  writePost(number, edition);
  while (!(await (await fetch(`${url}${number}/`)).text()).includes(edition)) await sleep(5);
  if (edit % Math.ceil(edits / 10) > 0) continue;
  await sleep(500);
  gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  const megabytes = (bytes: number): number => Math.round(bytes / 1e5) / 10;
  samples.push({
    edits: edit,
    "heap MB": megabytes(heapUsed),
    "external MB": megabytes(external),
    "RSS MB": megabytes(rss),
  });
}
browser.close();
await close();
rmSync(root, { recursive: true });
console.table(samples);
