import { posix } from "node:path";
import { Blueprint, html, Output, paginate, taxonomy } from "tessen";
import { z } from "zod";

const site = new Blueprint({ script: import.meta.url, url: "https://example.org/" });
const title = "Plotted";

const Post = z.object({
  title: z.string(),
  date: z.date(),
  tags: z.array(z.string()).default([]),
  cover: z.object({ file: z.string(), alt: z.string() }).optional(),
  draft: z.boolean().default(false),
});

// Each post is a folder. Drafts, and the pictures beside them, are published only in watch mode.
const allPosts = site.loadDocuments(Post).glob("content/posts/*/index.md").base("content").register();
const allImages = site.loadImages().glob("content/posts/*/*.{jpg,png}").widths(480, 960, 1440).register();
const posts = site
  .task("published/posts")
  .each(allPosts)
  .filter((ctx, post) => !post.matter.draft || ctx.env.mode === "watch");
const images = site
  .task("published/images")
  .each(allImages)
  .using(posts)
  .filter((ctx, _, posts) => posts.has(`${posix.dirname(ctx.key)}/index.md`));

const articles = site
  .renderMarkdown(posts)
  .highlight()
  .images(images, { sizes: "min(100vw, 42rem)" })
  .shortcode("note", (_, { body }) => html`<aside class="note">${body}</aside>`)
  .register();

const styles = site.loadCss().entry("styles/main.scss").register();
const templates = site.loadMinijinja().glob("templates/*.html").base("templates").global("site", { title }).register();

const pages = site
  .task("pages")
  .each(articles)
  .using(templates, styles, images)
  .map((_, post, templates, styles, images) =>
    Output.html(post, templates.render("post.html", { post, styles, images })),
  );

// First which posts each listing holds, then its HTML, so that an edit renders only the listings that show it.
const lists = site
  .task("lists")
  .using(articles)
  .spread(function* (_, articles) {
    const newest = articles.values().toSorted((a, b) => b.matter.date.getTime() - a.matter.date.getTime());
    for (const page of paginate(newest, { size: 4, href: "/" })) yield [page.href, page];
    for (const { name, slug, items } of taxonomy(newest, (post) => post.matter.tags)) {
      for (const page of paginate(items, { size: 4, href: `/tags/${slug}/` })) yield [page.href, { ...page, name }];
    }
  });
const listings = site
  .task("listings")
  .each(lists)
  .using(templates, styles, images)
  .map((_, page, templates, styles, images) =>
    Output.html(page.href, templates.render("list.html", { page, styles, images })),
  );

const others = site
  .task("others")
  .using(templates, styles, posts)
  .merge((_, templates, styles, posts) => {
    const tags = taxonomy(posts.values(), (post) => post.matter.tags);
    return [
      Output.html("/tags/", templates.render("tags.html", { tags, styles })),
      Output.html("/search/", templates.render("search.html", { styles })),
      Output.html("404.html", templates.render("404.html", { styles })),
    ];
  });

site
  .useFeed({ path: "feed.xml", title, limit: 5 })
  .items(articles, ({ matter, meta, html }) => ({ ...matter, href: meta.href, html }))
  .register();
site.usePagefind().index(pages).register();
site.useSitemap().add(pages).add(listings).add(others).register();
site.copyStatic("static").checkLinks();

await site.finish().run();
