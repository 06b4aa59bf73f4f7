import { Blueprint, Output, parseDate, type Schema } from "tessen";

// Set `url` to where the site will be served. The feed and the sitemap need it.
const site = new Blueprint({ script: import.meta.url, url: "https://example.org/" });
const title = "My site";

// Checks front matter, so that a mistake is reported at its file and line. Any Standard Schema will do.
// After `npm install zod`, this one can be z.looseObject({ title: z.string(), date: z.coerce.date().optional() }).
const schema: Schema<{ title: string; date: Date | undefined }> = {
  "~standard": {
    version: 1,
    vendor: "site",
    validate(matter) {
      const { title, date, ...rest } = matter as { title?: unknown; date?: string };
      if (typeof title !== "string") return { issues: [{ path: ["title"], message: "Expected text" }] };
      try {
        return { value: { ...rest, title, date: date === undefined ? undefined : parseDate(date) } };
      } catch {
        return { issues: [{ path: ["date"], message: "Expected a date such as 2026-01-31" }] };
      }
    },
  },
};

const documents = site.loadDocuments(schema).glob("content/**/*.md").base("content").register();
const articles = site.renderMarkdown(documents).highlight().register();
const styles = site.loadCss().entry("styles/main.css").register();
const templates = site.loadMinijinja().glob("templates/*.html").base("templates").global("site", { title }).register();

// A page for each Markdown file.
const pages = site
  .task("pages")
  .each(articles)
  .using(templates, styles)
  .map((_, page, templates, styles) => Output.html(page, templates.render("page.html", { page, styles })));

// A page with a date is a post. The home page and the feed list those.
const posts = site
  .task("posts")
  .each(articles)
  .filter((_, page) => page.matter.date);

const home = site
  .task("home")
  .using(posts, templates, styles)
  .merge((_, posts, templates, styles) => {
    const newest = posts.values().toSorted((a, b) => +parseDate(b.matter.date) - +parseDate(a.matter.date));
    return Output.html("/", templates.render("home.html", { posts: newest, styles }));
  });

site
  .useFeed({ path: "feed.xml", title, limit: 20 })
  .items(posts, ({ matter, meta, html }) => ({
    title: matter.title,
    date: parseDate(matter.date),
    href: meta.href,
    html,
  }))
  .register();
site.useSitemap().add(home).add(pages).register();
site.copyStatic("static").checkLinks();

await site.finish().run();
