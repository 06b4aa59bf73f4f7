/** Puts `next` in the place of `previous`: both are a hashed URL or a `<style>` element. False if it is not found. */
export async function swapStyle(previous: string, next: string): Promise<boolean> {
  if (previous.startsWith("<")) {
    const text = textOf(previous);
    const style = [...document.querySelectorAll("style")].find((element) => element.textContent === text);
    if (style) style.textContent = textOf(next);
    return style !== undefined;
  }
  const links = stylesheets().filter((link) => link.href.endsWith(previous));
  await Promise.all(links.map((link) => replace(link, link.href.slice(0, -previous.length) + next)));
  return links.length > 0;
}

/** Loads again the stylesheets that kept their URL. Any of them may import the file that changed. */
export async function refreshStylesheets(revision: string): Promise<void> {
  const own = stylesheets().filter((link) => new URL(link.href).origin === location.origin);
  await Promise.all(
    own.map((link) => {
      const url = new URL(link.href);
      url.searchParams.set("tessen", revision);
      return /\/hash\/[^/]+$/.test(url.pathname) ? undefined : replace(link, url.href);
    }),
  );
}

function stylesheets(): HTMLLinkElement[] {
  return [...document.querySelectorAll<HTMLLinkElement>("link[rel~=stylesheet][href]")];
}

function textOf(style: string): string {
  return new DOMParser().parseFromString(style, "text/html").querySelector("style")?.textContent ?? "";
}

/** The old sheet stays until the new one has loaded, so the page never flashes unstyled. */
async function replace(link: HTMLLinkElement, href: string): Promise<void> {
  const fresh = Object.assign(link.cloneNode() as HTMLLinkElement, { href });
  const settled = new Promise((resolve) => {
    fresh.addEventListener("load", resolve);
    fresh.addEventListener("error", resolve);
  });
  link.after(fresh);
  // A disabled sheet is not fetched, and fires neither event.
  if (!link.disabled) await settled;
  link.remove();
}
