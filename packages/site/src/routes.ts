import { TessenError } from "@tessen/engine";

/** Decodes the valid `%xx` escapes and leaves any other `%` as typed. */
export function decodePath(path: string): string {
  return path.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** The file in `dist` for a page's route: `/a/b/` and `a/b.md` give `a/b/index.html`; `404.html` stays. */
export function routeToPath(route: string): string {
  if (/^\/(?:[\w-]{1,255}\/)*$/.test(route)) return `${route.slice(1)}index.html`;
  const path = decodePath(route).replace(/^[/\\]+/, "");
  if (/\.html?$/i.test(path)) return normalizePath(path);
  // A closing slash says that the last name is a folder, even if it is "index" or ends in ".md".
  const folder = path.replace(/\.(md|markdown)$/i, "").replace(/(^|[/\\])_?index$/, "$1");
  return normalizePath(`./${folder}/index.html`);
}

/** The percent-encoded URL path at which a file in `dist` is served. */
export function pathToHref(path: string): string {
  const served = path === "index.html" || path.endsWith("/index.html") ? path.slice(0, -"index.html".length) : path;
  if (/^[\w./-]*$/.test(served)) return `/${served}`;
  const encoded = encodeURIComponent(served.toWellFormed()).replace(/%2F|%40|%2C|%3D|['()]/g, (part) =>
    part.length === 1 ? `%${part.charCodeAt(0).toString(16)}` : decodeURIComponent(part),
  );
  return `/${encoded}`;
}

/** A path inside `dist`, with `/` and without `.` or `..`. A leading `/` means `dist` itself. */
export function normalizePath(path: string): string {
  const names: string[] = [];
  for (const name of path.split(/[/\\]/)) {
    if (name === "..") {
      if (names.pop() === undefined) throw outside(path);
    } else if (name !== "" && name !== ".") names.push(name);
  }
  if (/^[a-z]:[/\\]/i.test(path)) throw outside(path);
  if (names.length === 0 || /[/\\]$/.test(path)) throw badPath(path, "has no file name");
  if (path.includes("\0")) throw badPath(path, "holds a NUL character");
  if (names.some((name) => name.length > 63 && Buffer.byteLength(name) > 255)) {
    throw badPath(path, "holds a name longer than the 255 bytes that file systems allow");
  }
  return names.join("/");
}

function outside(path: string): TessenError {
  return new TessenError("output-outside-dist", `The output path "${path.replace(/^\.\//, "")}" is outside dist`, {
    hint: 'Give a path inside dist, such as "notes/a.txt".',
  });
}

function badPath(path: string, problem: string): TessenError {
  return new TessenError("bad-output-path", `The output path ${JSON.stringify(path)} ${problem}`);
}
