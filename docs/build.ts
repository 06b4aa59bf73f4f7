import { Blueprint, Output, TessenError } from "tessen";

const site = new Blueprint({ script: import.meta.url, url: process.env.SITE_URL });
const CONTENTS = "site/contents.yaml";

const documents = site.loadDocuments().glob("*.md").register();
const articles = site.renderMarkdown(documents).highlight().register();
const contents = site.loadData<Record<string, string[]>>().glob(CONTENTS).register();
const styles = site.loadCss().entry("site/styles/main.css").register();
const scripts = site.loadEsbuild().entry("site/page.js").register();
const templates = site.loadMinijinja().glob("site/templates/*.html").base("site/templates").register();

// The pages have no front matter, so that they read well on a git host. A page's title is its first heading.
const links = site
  .task("menu/links")
  .each(articles)
  .using(contents)
  .map((ctx, { headings: [first], meta }, contents) => {
    const file = ctx.key;
    if (first?.depth !== 1) throw new TessenError("no-title", "A page must start with # Title", { file, line: 1 });
    if (!Object.values(contents.get(CONTENTS)).flat().includes(file)) {
      throw new TessenError("unlisted-page", "No group holds this page", { file, hint: `Add it to ${CONTENTS}.` });
    }
    return { title: first.text, href: meta.href };
  });

// What every page shows. It is one small result, so that editing a page's text renders no other page.
const frame = site
  .task("menu/frame")
  .using(contents, links, styles, scripts)
  .merge((_, contents, links, styles, scripts) => ({
    groups: Object.entries(contents.get(CONTENTS)).map(([name, files]) => ({
      name,
      links: files.map((file) => links.get(file)),
    })),
    css: styles.get("site/styles/main.css").url,
    script: scripts.get("site/page.js").url,
  }));

const pages = site
  .task("pages")
  .each(articles)
  .using(templates, frame)
  .map((_, page, templates, frame) => {
    const order = frame.groups.flatMap(({ name, links }) => links.map((link) => ({ ...link, group: name })));
    const at = order.findIndex(({ href }) => href === page.meta.href);
    const around = { here: order[at], previous: order[at - 1], next: order[at + 1] };
    return Output.html(page, templates.render("page.html", { ...frame, ...around, page, body: framed(page.html) }));
  });

site
  .task("not-found")
  .using(templates, frame)
  .merge((_, templates, frame) => Output.html("404.html", templates.render("404.html", frame)));

site.usePagefind().index(pages).register();
site.copyStatic("site/static").checkLinks();

/** Lets a wide table scroll by itself, keeps its figures with their units, and gives each section's heading a link to it. */
function framed(body: string): string {
  return body
    .replace(/<table>.*?<\/table>/gs, (table) => {
      return `<div class="table" tabindex="0">${table.replace(/(?<=\d) (?=(?:m?s|MB)\b)/g, "&nbsp;")}</div>`;
    })
    .replace(
      /(<h[23] id="([^"]+)">.*?)(<\/h[23]>)/g,
      '$1<a class="anchor" href="#$2" aria-label="Link to this section"></a>$3',
    );
}

await site.finish().run();
