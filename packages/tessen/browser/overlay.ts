import type { Problem } from "../src/watch/protocol.ts";

const STYLE = `
:host { all: initial !important; display: block !important; position: fixed !important; inset: 0 !important }
dialog { box-sizing: border-box; width: min(60rem, 100vw - 32px); max-width: none; max-height: calc(100vh - 64px);
  margin: 32px auto; padding: 20px 24px; border: 0; border-top: 4px solid #ff6b6b; border-radius: 8px; outline: 0;
  background: #1b1d23; color: #e9ecef; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
dialog::backdrop { background: #000a }
header { display: flex; justify-content: space-between; align-items: baseline; gap: 16px }
h1 { margin: 0; font-size: 18px; color: #ff8787 }
h2, pre, .message { font: 14px/1.5 ui-monospace, Menlo, Consolas, monospace }
h2 { margin: 0; color: #74c0fc }
button { flex: none; padding: 4px 12px; border: 1px solid #495057; border-radius: 4px; background: none; color: inherit;
  font: inherit; cursor: pointer }
section { margin-top: 16px; padding-top: 16px; border-top: 1px solid #343a40 }
p { margin: 6px 0 0; white-space: pre-wrap }
pre { margin: 10px 0; padding: 12px; border-radius: 4px; background: #111217; overflow-x: auto }
.hint { color: #ffd43b }
.unit, footer { color: #adb5bd; font-size: 13px }
footer { margin-top: 16px }`;

let overlay: HTMLElement | undefined;

/** Covers the page with these problems, or uncovers it if there are none. */
export function showProblems(problems: readonly Problem[], total: number): void {
  overlay?.remove();
  if (total === 0) return;
  const close = element("button", "Close");
  const more = total > problems.length ? `${total - problems.length} more are in the terminal. ` : "";
  const dialog = element(
    "dialog",
    element("header", element("h1", `The build failed with ${total} ${total === 1 ? "error" : "errors"}`), close),
    ...problems.map(section),
    element("footer", `${more}This goes away with the next good build.`),
  );
  // A constructed style sheet is allowed by any Content Security Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  const host = document.createElement("tessen-overlay");
  const shadow = host.attachShadow({ mode: "open" });
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(dialog);
  close.addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => host.remove());
  document.body.append(host);
  dialog.showModal();
  overlay = host;
}

function section({ place, message, excerpt, hint, unit }: Problem): HTMLElement {
  const note = (className: string, text: string): HTMLElement => Object.assign(element("p", text), { className });
  const parts = [
    place && element("h2", place),
    note("message", message),
    excerpt && element("pre", excerpt),
    hint && note("hint", hint),
    unit && note("unit", `in ${unit}`),
  ];
  return element("section", ...parts.filter((part) => part instanceof HTMLElement));
}

function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}
