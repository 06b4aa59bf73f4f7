/** One `{{< name >}}` or `{{< /name >}}` in a document's text. */
export interface ShortcodeTag {
  readonly kind: "open" | "close" | "empty" | "malformed";
  readonly name: string;
  readonly args: Readonly<Record<string, string>>;
  readonly start: number;
  readonly end: number;
}

const HEAD = /(?<!\\)\{\{<\s*(\/?)\s*([\w-]+)/g;
const ARGUMENT = /\s+(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|((?:(?!\/?>\}\})[^\s"'`])+))/y;
const TAIL = /\s*(\/?)>\}\}/y;

/** The tags with one of these names, in order, including those that stand in code. */
export function findTags(text: string, names: readonly string[]): ShortcodeTag[] {
  const tags: ShortcodeTag[] = [];
  for (const head of text.matchAll(HEAD)) {
    const [{ length }, closing, name = ""] = head;
    const start = head.index;
    if (!names.includes(name) || start < (tags.at(-1)?.end ?? 0)) continue;
    const { args, end } = readArguments(text, start + length);
    TAIL.lastIndex = end;
    const tail = TAIL.exec(text);
    if (tail === null) tags.push({ kind: "malformed", name, args, start, end: start + length });
    else tags.push({ kind: closing ? "close" : tail[1] ? "empty" : "open", name, args, start, end: TAIL.lastIndex });
  }
  return tags;
}

/** A value without a key is stored under its position, from "0". */
function readArguments(text: string, from: number): { args: Record<string, string>; end: number } {
  const entries: [string, string][] = [];
  let unnamed = 0;
  for (let end = from; ; end = ARGUMENT.lastIndex) {
    ARGUMENT.lastIndex = end;
    const match = ARGUMENT.exec(text);
    if (match === null) return { args: Object.fromEntries(entries), end };
    const [, key, double, single, bare = ""] = match;
    entries.push([key ?? String(unnamed++), double?.replace(/\\(["\\])/g, "$1") ?? single ?? bare]);
  }
}

/** If only indentation and the markers of quotations and lists precede the tag, what starts a line in that block. */
export function linePrefix(text: string, { start }: ShortcodeTag): string | undefined {
  const before = text.slice(text.lastIndexOf("\n", start) + 1, start);
  return /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*$/.test(before) ? before.replace(/[^\t>]/g, " ") : undefined;
}

/** Whether nothing follows the tag on its line. */
export function endsLine(text: string, { end }: ShortcodeTag): boolean {
  const rest = /[ \t]*(?:\n|$)/y;
  rest.lastIndex = end;
  return rest.test(text);
}

/** Whether the tag has an unindented line to itself, straight after a line of raw HTML and before unindented text. */
export function followsHtml(text: string, { start, end }: ShortcodeTag): boolean {
  return text.endsWith(">\n", start) && /^\n\S/.test(text.slice(end, end + 2));
}
