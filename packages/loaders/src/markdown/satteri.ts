import { pathToFileURL } from "node:url";
import { checkBlocks, checkPhrases, flattenPhrases } from "./nesting.ts";

// Front matter is gone by now, so a leading `---` is a rule.
const OPTIONS = { features: { frontmatter: false } };

/** Renders with the copy of satteri whose entry is `file`. */
export async function satteriEngine(file: string): Promise<(text: string) => string> {
  const { markdownToHtml }: typeof import("satteri") = await import(pathToFileURL(file).href);
  const render = (text: string): string => markdownToHtml(text, OPTIONS).html;
  return (text) => {
    // Satteri is native code: deep phrases would crash the whole process, and deep blocks take it minutes.
    const flat = flattenPhrases(text);
    checkBlocks(flat, render);
    if (flat !== text) checkPhrases(render(flat));
    return render(text);
  };
}
