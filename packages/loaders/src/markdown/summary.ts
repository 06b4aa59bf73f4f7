import { rewriteUrls } from "@tessen/site";
import { follow, tagsIn } from "./markup.ts";

const MORE = /<!--\s*more\s*-->/i;
const RELATIVE = /^(?![a-z][a-z0-9+.-]*:|\/)/i;
const MAY_BE_RELATIVE = /=(?!"(?:https?:|\/))/;

/** The HTML up to `<!-- more -->`, or else the first paragraph, fit to be shown on other pages than `href`. */
export function summaryOf(html: string, href: string): string {
  const summary = (html.includes("<!--") ? untilMore(html) : undefined) ?? firstParagraph(html);
  return MAY_BE_RELATIVE.test(summary) ? anchorTo(href, summary) : summary;
}

function untilMore(html: string): string | undefined {
  if (!MORE.test(html)) return undefined;
  const open: string[] = [];
  for (const tag of tagsIn(html)) {
    if (tag.kind === "comment" && MORE.test(html.slice(tag.start, tag.end))) {
      return open.reduceRight((text, name) => `${text}</${name}>`, html.slice(0, tag.start).trim());
    }
    follow(open, tag);
  }
  return undefined;
}

/** A paragraph inside a quotation, a list or a callout counts only if there is no other. */
function firstParagraph(html: string): string {
  const open: string[] = [];
  let start: number | undefined;
  let nested: string | undefined;
  for (const tag of tagsIn(html)) {
    if (html.startsWith("<section data-footnotes", tag.start)) break;
    follow(open, tag);
    if (tag.name !== "p") continue;
    if (tag.kind === "open") start = tag.start;
    else if (start !== undefined && open.length === 0) return html.slice(start, tag.end);
    else if (start !== undefined) nested ??= html.slice(start, tag.end);
  }
  return nested ?? "";
}

/** Makes links such as `#part` lead from any page to where they lead from `href`. */
function anchorTo(href: string, html: string): string {
  const absolute = (url: string): string => {
    const resolved = RELATIVE.test(url) ? URL.parse(url, `file://${href}`) : null;
    return resolved ? resolved.pathname + resolved.search + resolved.hash : url;
  };
  let result = "";
  let copied = 0;
  for (const { kind, name, start, end } of tagsIn(html)) {
    // An SVG's `<use href="#shape">` means a shape on the page that shows it.
    if (kind === "close" || !/^(?:a|img|source|video|audio|iframe)$/.test(name)) continue;
    result += html.slice(copied, start) + rewriteUrls(html.slice(start, end), absolute);
    copied = end;
  }
  return result + html.slice(copied);
}
