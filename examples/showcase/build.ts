import { Blueprint, Output } from "tessen";
import { z } from "zod";

// Try SITE_URL=https://example.org/blog/ to build the site under a path.
const site = new Blueprint({ script: import.meta.url, url: process.env.SITE_URL ?? "https://example.org/" });

const Note = z.object({ title: z.string(), lead: z.string(), date: z.date(), cover: z.string(), alt: z.string() });
const Twilight = z.array(z.object({ name: z.string(), from: z.number(), to: z.number(), sky: z.string() }));

const documents = site.loadDocuments(Note).glob("content/**/*.md").base("content").register();
const dates = site.loadGitDates().glob("content/**/*.md").register();
const data = site.loadData(Twilight).glob("data/twilight.yaml").register();
const images = site
  .loadImages()
  .glob("content/**/*.jpg")
  .format("webp")
  .format("jpeg")
  .widths(400, 800, 1600)
  .register();
const styles = site.loadCss().entry("styles/*.scss").register();
const scripts = site.loadEsbuild().entry("scripts/*.{ts,tsx}").external("react", "react-dom").register();
const islands = site.loadSvelte<{ label: string; start?: number }>().entry("islands/*.svelte").register();
const templates = site.loadMinijinja().glob("templates/*.html").base("templates").register();

const notes = site
  .renderMarkdown(documents)
  .highlight()
  .images(images)
  .using(islands)
  .shortcode("tally", (_ctx, { args }, islands) =>
    islands.get("islands/Tally.svelte").island({ label: args.label ?? "Seen" }, { when: "visible" }),
  )
  .register();

const css = site
  .task("stylesheet")
  .using(styles)
  .merge((_ctx, styles) => styles.get("styles/main.scss").url);

const pages = site
  .task("pages")
  .each(notes)
  .using(templates, css, images, dates)
  .map((ctx, note, templates, css, images, dates) => {
    const cover = images.get(note.meta.resolve(note.matter.cover));
    const importMap = note.html.includes("<tessen-island") && ctx.importMap.toHtml();
    const { updated } = dates.get(ctx.key);
    return Output.html(note, templates.render("note.html", { note, cover, updated, css, importMap }));
  });

const home = site
  .task("home")
  .using(templates, css, notes, images, data, scripts, islands)
  .merge((ctx, templates, css, notes, images, data, scripts, islands) => {
    const cards = notes.values().map(({ matter, meta }) => ({
      ...matter,
      href: meta.href,
      cover: images.get(meta.resolve(matter.cover)),
    }));
    const page = templates.render("home.html", {
      css,
      cards,
      hero: images.get("content/notes/dusk.jpg"),
      twilight: data.get("data/twilight.yaml"),
      tally: islands.get("islands/Tally.svelte"),
      thunder: scripts.get("scripts/thunder.tsx").url,
      importMap: ctx.importMap.toHtml(),
    });
    return Output.html("/", page);
  });

site
  .task("utility-pages")
  .using(templates, css, scripts)
  .merge((_ctx, templates, css, scripts) => [
    Output.html("search", templates.render("search.html", { css, script: scripts.get("scripts/search.ts").url })),
    Output.html("404.html", templates.render("404.html", { css })),
  ]);

site.usePagefind().index(pages).register();
site.useSitemap().add(home, { priority: 1 }).add(pages).register();
site
  .useFeed({ path: "feed.xml", title: "Overhead" })
  .items(notes, ({ matter, meta, summary }) => ({
    title: matter.title,
    href: meta.href,
    date: matter.date,
    html: summary,
  }))
  .register();
site.copyStatic("static").checkLinks();

await site.finish().run();
