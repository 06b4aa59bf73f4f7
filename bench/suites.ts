import { cpSync, readdirSync } from "node:fs";
import { writePhotos } from "./photos.ts";
import { writePosts } from "./posts.ts";
import { ELEVENTY, type Sample, Site } from "./site.ts";

export interface Plan {
  readonly work: string;
  readonly source: string | undefined;
  readonly count: number;
  readonly runs: number;
  record(name: string, ...samples: Sample[]): void;
}

const TESSEN = [process.execPath, "build.ts"];
const COMMANDS = { tessen: TESSEN, hugo: ["hugo"], eleventy: [process.execPath, ELEVENTY, "--quiet"] };
const EDITS = 15;
const TESSEN_READY = /http:\/\//;
const HUGO_READY = /Watching for changes/;

function blog(plan: Plan, kind: string, tool: keyof typeof COMMANDS, count: number, engine?: string): Site {
  const site = new Site(plan.work, `${kind}/${tool}`, COMMANDS[tool], { ENGINE: engine });
  writePosts(site.path("content/posts"), count, plan.source);
  return site;
}

function edited(site: Site, post: number): Sample {
  const text = site.edit(post);
  const sample = site.build();
  if (!site.shows(post, text)) throw new Error(`The edit of post ${post} is not in its page`);
  return sample;
}

/** A clone has the same bytes in new files, and no dist. */
function restored(plan: Plan, site: Site): Sample {
  const clone = new Site(plan.work, "plain/tessen", TESSEN);
  for (const folder of ["content", ".cache"]) cpSync(site.path(folder), clone.path(folder), { recursive: true });
  const sample = clone.build();
  clone.expectPosts(plan.count);
  return sample;
}

/** The groups of measurements. Within each, the tools take turns, so that a slow minute hits them all. */
export const SUITES: Record<string, (plan: Plan) => Promise<void> | void> = {
  plain(plan) {
    const { count, record } = plan;
    const [satteri, marked] = [blog(plan, "plain", "tessen", count), blog(plan, "plain", "tessen", count, "marked")];
    const [hugo, eleventy] = [blog(plan, "plain", "hugo", count), blog(plan, "plain", "eleventy", count)];
    for (let run = 0; run < plan.runs; run++) {
      record("Hugo", hugo.cold(count));
      record("Cold, satteri", satteri.cold(count));
      record("Nothing changed", satteri.build());
      record("One post edited", edited(satteri, run));
      record("Restored cache", restored(plan, satteri));
      record("Cold, marked", marked.cold(count));
      record("Eleventy", eleventy.cold(count));
    }
  },

  async watch(plan) {
    const { count, record } = plan;
    record("Watch", ...(await blog(plan, "plain", "tessen", count).watch(EDITS, count, TESSEN_READY, "--port", "0")));
    record("Hugo, watch", ...(await blog(plan, "plain", "hugo", count).watch(EDITS, count, HUGO_READY)));
  },

  small(plan) {
    const [tessen, hugo, eleventy] = [
      blog(plan, "plain", "tessen", 20, "marked"),
      blog(plan, "plain", "hugo", 20),
      blog(plan, "plain", "eleventy", 20),
    ];
    for (let run = 0; run < 3 * plan.runs; run++) {
      plan.record("20 posts", tessen.cold(20));
      plan.record("20 posts, Hugo", hugo.cold(20));
      plan.record("20 posts, Eleventy", eleventy.cold(20));
    }
  },

  huge(plan) {
    const site = blog(plan, "plain", "tessen", 10 * plan.count);
    for (let run = 0; run < plan.runs; run++) {
      plan.record("Ten times the posts, cold", site.cold(10 * plan.count));
      plan.record("Ten times the posts, nothing changed", site.build());
    }
  },

  async full(plan) {
    const { count, record } = plan;
    const [tessen, hugo] = [blog(plan, "full", "tessen", count), blog(plan, "full", "hugo", count)];
    for (let run = 0; run < plan.runs; run++) {
      record("Full blog, Hugo", hugo.cold(count));
      record("Full blog, cold", tessen.cold(count));
      record("Full blog, nothing changed", tessen.build());
      record("Full blog, one post edited", edited(tessen, run));
    }
    record("Full blog, watch", ...(await tessen.watch(EDITS, count, TESSEN_READY, "--port", "0")));
    record("Full blog, Hugo, watch", ...(await hugo.watch(EDITS, count, HUGO_READY)));
  },

  async photos(plan) {
    const [tessen, bare] = [
      new Site(plan.work, "photos", TESSEN),
      new Site(plan.work, "photos", [process.execPath, "bare.ts"]),
    ];
    await writePhotos(tessen.path("photos"), 200);
    cpSync(tessen.path("photos"), bare.path("photos"), { recursive: true });
    for (let run = 0; run < plan.runs; run++) {
      plan.record("Photos, sharp alone", bare.discard("dist").build());
      plan.record("Photos, cold", tessen.discard("dist", ".cache").build());
      plan.record("Photos, cached", tessen.discard("dist").build());
    }
    const counts = [bare.path("dist"), tessen.path("dist/hash")].map((folder) => readdirSync(folder).length);
    if (counts.some((count) => count !== 400)) throw new Error(`400 images were expected, but there are ${counts}`);
  },

  threads(plan) {
    const site = new Site(plan.work, "burn", TESSEN);
    for (let run = 0; run < plan.runs; run++) {
      plan.record("Busy map, one thread", site.discard("dist", ".cache").build("--threads", "1"));
      plan.record("Busy map, two threads", site.discard("dist", ".cache").build("--threads", "2"));
    }
  },
};
