import { Blueprint, Output } from "tessen";
import { z } from "zod";

const site = new Blueprint({ script: import.meta.url });
const Post = z.object({ title: z.string(), date: z.date(), tags: z.array(z.string()) });

const posts = site.loadDocuments(Post).glob("content/**/*.md").base("content").register();
const articles = site
  .renderMarkdown(posts)
  .engine(process.env.ENGINE === "marked" ? "marked" : "satteri")
  .register();
const templates = site.loadMinijinja().glob("templates/*.html").base("templates").register();

site
  .task("pages")
  .each(articles)
  .using(templates)
  .map((_, post, templates) => Output.html(post, templates.render("post.html", { post })));
site
  .task("index")
  .using(posts, templates)
  .merge((_, posts, templates) => {
    const newest = posts.values().toSorted((a, b) => b.matter.date.getTime() - a.matter.date.getTime());
    return Output.html("/", templates.render("index.html", { posts: newest }));
  });

await site.finish().run();
