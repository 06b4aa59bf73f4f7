interface Result {
  url: string;
  excerpt: string;
  meta: { title: string };
}

interface Pagefind {
  debouncedSearch(query: string): Promise<{ results: { data(): Promise<Result> }[] } | null>;
}

const input = document.querySelector("input") as HTMLInputElement;
const list = document.querySelector("#results") as HTMLElement;

function card({ url, excerpt, meta }: Result): HTMLElement {
  const link = Object.assign(document.createElement("a"), { className: "card", href: url });
  link.append(
    Object.assign(document.createElement("h3"), { textContent: meta.title }),
    // Pagefind escapes the excerpt, and marks the matches in it.
    Object.assign(document.createElement("p"), { innerHTML: excerpt }),
  );
  return link;
}

input.addEventListener("input", async () => {
  // @ts-expect-error The build writes this file.
  const pagefind: Pagefind = await import("/pagefind/pagefind.js");
  const search = await pagefind.debouncedSearch(input.value);
  if (!search) return;
  const results = await Promise.all(search.results.map((result) => result.data()));
  list.replaceChildren(...(results.length > 0 || !input.value ? results.map(card) : ["Nothing found."]));
});
