export default function configure(eleventy) {
  eleventy.addGlobalData("layout", "post.njk");
  eleventy.addFilter("day", (date) => date.toISOString().slice(0, 10));
  return { markdownTemplateEngine: false, dir: { input: "content", includes: "../_includes", output: "dist" } };
}
