import { html, Output } from "tessen";
import { openPage } from "../../../test/support/browser.ts";
import { project } from "../../../test/support/project.ts";
import { serve } from "../../../test/support/serve.ts";

/** A site whose one page loads every script in js/. */
export function scripted(files, { packages = [], configure = (loader) => loader, map = true, base = "/" } = {}) {
  const site = project(files, packages);
  const options = { url: `https://example.org${base}` };
  let scripts = null;
  const define = (blueprint) => {
    const handle = configure(blueprint.loadEsbuild().entry("js/*.{js,jsx,ts,tsx}")).register();
    scripts ??= handle;
    blueprint
      .task("page")
      .using(handle)
      .merge((ctx, all) => {
        const tags = all.values().map(({ url }) => html`<script type="module" src="${url}"></script>`);
        return Output.html("/", html`<!doctype html>${map && ctx.importMap.toHtml()}<main></main>${tags}`);
      });
  };
  const website = site.website(define, options);
  const script = async (entry = "main.ts") => (await website.resolve(scripts)).get(`js/${entry}`);
  return {
    site,
    website,
    script,
    define,
    build: () => website.build(),
    code: async (entry) => site.read(`dist${(await script(entry)).url}`),
    imports: () => JSON.parse(/importmap">(.*?)<\/script>/s.exec(site.read("dist/index.html"))[1]).imports,
    expectClean: () => site.expectClean(define, options),
    async open() {
      const opened = await openPage();
      await opened.page.goto(await serve(site.path("dist"), base));
      return opened;
    },
  };
}

/** The entries that a build bundled. */
export const bundled = ({ runs }) => runs.filter(({ task }) => task.startsWith("scripts")).map(({ key }) => key);

/** The files of a package of one module. */
export const pkg = (folder, code) => ({
  [`${folder}/package.json`]: '{ "exports": "./i.js" }',
  [`${folder}/i.js`]: code,
});
