// The modules that are generated around a component.
import { DECODE_PROPS } from "./props.ts";

/** The source of a function that calls back for each island of a component, at the time that the island asks for. */
function whenDue(id: string): string {
  return `function whenDue(wake) {
  for (const island of document.querySelectorAll('tessen-island[data-component="${id}"]')) {
    const { when } = island.dataset;
    if (when === "visible") {
      const observer = new IntersectionObserver((entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        wake(island);
      });
      const boxes = [...island.children].filter((child) => child.getClientRects().length > 0);
      for (const box of boxes.length > 0 ? boxes : [island.parentElement]) observer.observe(box);
    } else if (when === "idle") (window.requestIdleCallback ?? setTimeout)(() => wake(island));
    else queueMicrotask(() => wake(island));
  }
}`;
}

/** Wakes every island of the component at `path`. */
export function clientEntry(path: string, id: string): string {
  return `import { hydrate } from "svelte";
import Component from ${JSON.stringify(`./${path}`)};
${DECODE_PROPS}
${whenDue(id)}
whenDue((target) => {
  if ("awake" in target.dataset) return;
  target.dataset.awake = "";
  hydrate(Component, { target, props: decodeProps(target.dataset.props) });
});`;
}

/** Fetches the client's script, whose file name is `script`, only when the first island is due. */
export function lazyEntry(script: string, id: string): string {
  return `${whenDue(id)}\nwhenDue(() => import("./${script}"));\n`;
}

/** Exports `render(props, idPrefix)`, which takes encoded props. */
export function serverEntry(path: string): string {
  return `import { render as renderComponent } from "svelte/server";
import Component from ${JSON.stringify(`./${path}`)};
${DECODE_PROPS}
export const render = (props, idPrefix) => renderComponent(Component, { props: decodeProps(props), idPrefix }).body;`;
}
