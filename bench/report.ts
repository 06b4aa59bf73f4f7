import type { Sample } from "./site.ts";

export type Results = ReadonlyMap<string, readonly Sample[]>;

/** What each measurement is divided by. */
const BASELINES: Record<string, string[]> = {
  "Cold, satteri": ["Hugo"],
  "Cold, marked": ["Hugo", "Eleventy"],
  "Nothing changed": ["Hugo"],
  "One post edited": ["Hugo"],
  "Restored cache": ["Hugo"],
  Watch: ["Hugo, watch"],
  "20 posts": ["20 posts, Hugo", "20 posts, Eleventy"],
  "Ten times the posts, cold": ["Cold, satteri"],
  "Ten times the posts, nothing changed": ["Nothing changed"],
  "Full blog, cold": ["Full blog, Hugo"],
  "Full blog, nothing changed": ["Full blog, Hugo"],
  "Full blog, one post edited": ["Full blog, Hugo"],
  "Full blog, watch": ["Full blog, Hugo, watch"],
  "Photos, cold": ["Photos, sharp alone"],
  "Photos, cached": ["Photos, sharp alone"],
  "Busy map, one thread": ["Busy map, two threads"],
};

const CHARTED = [
  "Eleventy",
  "Hugo",
  "Cold, marked",
  "Cold, satteri",
  "Restored cache",
  "One post edited",
  "Nothing changed",
];

function median(results: Results, name: string, field: keyof Sample = "ms"): number {
  const values = (results.get(name) ?? []).map((sample) => sample[field] ?? Number.NaN).sort((a, b) => a - b);
  return ((values[(values.length - 1) >> 1] ?? Number.NaN) + (values[values.length >> 1] ?? Number.NaN)) / 2;
}

function time(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toPrecision(3)} s`;
}

/** A Markdown table of the medians. */
export function table(results: Results): string {
  const rows = Array.from(results, ([name, samples]) => {
    const [ms, megabytes] = [median(results, name), median(results, name, "megabytes")];
    const all = samples.map((sample) => sample.ms);
    const range = all.length > 1 ? `${time(Math.min(...all))} to ${time(Math.max(...all))}` : "one run";
    const baselines = (BASELINES[name] ?? []).filter((other) => results.has(other));
    const ratios = baselines.map((other) => `${(ms / median(results, other)).toFixed(2)} of "${other}"`);
    return [name, time(ms), range, Number.isNaN(megabytes) ? "" : `${Math.round(megabytes)} MB`, ratios.join("; ")];
  });
  const header = ["Case", "Median", "Range", "Peak memory", "Ratio"];
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A bar chart of the plain blog's builds, as SVG. */
export function chart(results: Results, title: string): string {
  const longest = Math.max(...CHARTED.map((name) => median(results, name)));
  const bars = CHARTED.map((name, row) => {
    const isPeer = row < 2;
    const [y, width] = [48 + row * 30, Math.round((400 * median(results, name)) / longest)];
    return `<text x="190" y="${y + 15}" text-anchor="end">${isPeer ? name : `Tessen: ${name.toLowerCase()}`}</text>
<rect x="200" y="${y}" width="${width}" height="20" rx="3" fill="${isPeer ? "#9aa3ad" : "#c2410c"}"/>
<text x="${208 + width}" y="${y + 15}">${time(median(results, name))}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 680 270" width="680" height="270" font-family="system-ui, sans-serif" font-size="14" fill="#1f2328">
<title>${title}</title>
<rect width="680" height="270" rx="8" fill="#fff"/>
<text x="16" y="28" font-weight="600">${title}</text>
${bars.join("\n")}
</svg>
`;
}
