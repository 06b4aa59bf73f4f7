import { describe, expect, test } from "vitest";
import { openPage } from "../../../test/support/browser.ts";
import { failuresOf } from "../../../test/support/project.ts";
import { ENGINES, markdownSite, render } from "./markdown-site.ts";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const highlighted = (markdown) => markdown.highlight();

describe.each(ENGINES)("%s", (engine) => {
  test("highlights known languages, by alias and with flags, and leaves others plain", async () => {
    const text = fence("rust,ignore", "fn a() {}") + fence("JS title=a.js", "let a") + fence("nonesuch", "<b>");
    const { html } = await render(engine, text + fence("", "bare") + fence("constructor", "odd"), highlighted);

    expect(html.match(/<pre class="shiki/g)).toHaveLength(2);
    expect(html).toMatch(/<code class="language-rust">.*>fn<\/span>/);
    expect(html).toContain('<pre><code class="language-nonesuch">&lt;b&gt;\n</code></pre>');
    expect(html).toContain("<pre><code>bare\n</code></pre>");
  });
});

test("a block looks the same with either engine, whatever was highlighted before it", async () => {
  const block = fence("markdown", "# A\n~~~js\nlet a = 'b' < 1;\n~~~");
  const first = await render("marked", block, highlighted);
  const later = await render("satteri", fence("js", "let a") + block, highlighted);

  expect(first.html).toContain("shiki");
  expect(later.html).toContain(first.html.trim());
});

test("in a browser, code keeps its text and follows the colour scheme", async () => {
  const code = `if (a < b && c) print("</code>&amp;", 'é');\n\n\treturn;`;
  const { html } = await render("marked", fence("js", code), highlighted);
  const { page } = await openPage();
  await page.setContent(`<meta name="color-scheme" content="light dark">${html}`);
  const background = () => page.locator("pre").evaluate((pre) => getComputedStyle(pre).backgroundColor);

  expect(await page.locator("pre").textContent()).toBe(code);
  expect(await background()).toBe("rgb(255, 255, 255)");
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).toBe("rgb(36, 41, 46)");
});

test("takes one theme, or a pair", async () => {
  const one = await render("marked", fence("js", "1"), (markdown) => markdown.highlight({ theme: "nord" }));
  const themes = { light: "min-light", dark: "nord" };
  const pair = await render("marked", fence("js", "1"), (markdown) => markdown.highlight({ themes }));

  expect(one.html).toContain("background-color:#2e3440");
  expect(pair.html).toMatch(/background-color:light-dark\(#ffffff, #2e3440/);
});

test("reports an unknown theme once, with the choices", async () => {
  const blog = markdownSite("marked", { "a.md": "A", "b.md": "B" }, (markdown) =>
    markdown.highlight({ theme: "nrod" }),
  );

  expect(await failuresOf(blog.build())).toMatchObject([
    { code: "unknown-theme", hint: expect.stringContaining("nord") },
  ]);
});
