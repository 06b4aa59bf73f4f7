import { expect, onTestFinished } from "vitest";

/** A build.ts around these declarations. */
export function script(body, options = "") {
  return `import { Blueprint, html, Output, TessenError } from "tessen";
const site = new Blueprint({ script: import.meta.url, ${options} });
${body}
await site.finish().run();
`;
}

/** Declarations that make a page of each file in notes/, and fail on one that holds BAD. */
export const NOTES = `const notes = site.task("notes").glob("notes/**/*.txt").map((ctx, file) => {
  if (file.text().includes("BAD")) throw new TessenError("bad-note", "This note is bad", { file: file.path, line: 1, hint: "Mend it." });
  return file.text();
});
const pages = site.task("pages").each(notes).map((ctx, text) => Output.html(ctx.key.slice(6, -4), html\`<p>\${text}</p>\`));`;

/** Starts `node build.ts --watch` on a free port, and waits until it serves. It is stopped after the test. */
export async function watching(site, flags = ["--port", "0"]) {
  const { child, output, done } = site.start(["--watch", ...flags]);
  const stop = (signal = "SIGINT") => {
    child.kill(signal);
    return done;
  };
  onTestFinished(() => stop());
  const printed = () => output.stdout + output.stderr;
  await expect.poll(printed).toMatch(/Serving http\S+\n/);
  const url = /Serving (http\S+)/.exec(printed())[1];
  return { url, child, output, printed, stop, get: (path) => textAt(new URL(path, url)) };
}

export async function textAt(url) {
  return (await fetch(url)).text();
}

/** Waits until a file holds this text. */
export function until(site, path, text) {
  return expect.poll(() => site.exists(path) && site.read(path), { interval: 10 }).toContain(text);
}

export function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
