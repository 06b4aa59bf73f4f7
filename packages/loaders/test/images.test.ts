import { readFileSync } from "node:fs";
import sharp from "sharp";
import { Blueprint, html, Output } from "tessen";
import { expect, onTestFinished, test, vi } from "vitest";
import { project, ran } from "../../../test/support/project.ts";
import { built, everyFormat, expectColour, noisy, plain, sizes } from "./images-support.ts";

test("each format is written at each width, and none is enlarged", async () => {
  const { site, images, bytes } = await built({ "a.png": await plain(120, 80).png().toBuffer() }, (loader) =>
    everyFormat(loader).widths(500, 60).widths(900),
  );
  const image = images.get("a.png");

  expect(sizes(image)).toEqual(["avif", "webp", "jpeg", "png"].flatMap((name) => [`${name} 60x40`, `${name} 120x80`]));
  expect(image).toMatchObject({ url: image.sources[1].url, width: 120, height: 80 });
  expect(site.files()).toHaveLength(8);
  for (const { url, format, width, height } of image.sources) {
    expect(await sharp(bytes(url)).metadata()).toMatchObject({ mediaType: `image/${format}`, width, height });
  }
});

test("with no options an image becomes one WebP of its own size, and equal images are stored once", async () => {
  const png = await plain(30, 20).png().toBuffer();
  const { site, images } = await built({ "a.png": png, "50% off.PNG": png });

  expect(sizes(images.get("a.png"))).toEqual(["webp 30x20"]);
  expect(site.files()).toEqual([images.get("50% off.PNG").url.slice(1)]);
});

test("it reads every format that it names, in grey too", async () => {
  const files = { "grey.png": await plain(30, 20, "#808080").toColourspace("grey16").png().toBuffer() };
  for (const format of ["jpeg", "webp", "avif", "gif", "tiff"]) {
    files[`a.${format}`] = await plain(30, 20, "#808080").toFormat(format).toBuffer();
  }

  const { images, bytes } = await built(files);

  for (const name of Object.keys(files)) await expectColour(bytes(images.get(name).url), [128, 128, 128]);
});

test("quality and lossless reach the encoder", async () => {
  const files = { "a.png": await noisy().png().toBuffer() };
  const encode = async (options) => {
    const { images, bytes } = await built(files, (loader) => loader.format("webp", options));
    return bytes(images.get("a.png").url);
  };

  expect((await encode({ quality: 10 })).length).toBeLessThan((await encode({ quality: 90 })).length / 2);
  const pixels = await sharp(await encode({ lossless: true }))
    .raw()
    .toBuffer();
  expect(pixels.equals(await sharp(files["a.png"]).raw().toBuffer())).toBe(true);
});

test("picture() offers the best format first, keeps text as text, and is not escaped by html", async () => {
  const { images } = await built({ "a.png": await plain(120, 80).png().toBuffer() }, (loader) =>
    loader.format("jpeg").format("webp").widths(60, 120),
  );
  const image = images.get("a.png");
  const [jpeg60, jpeg120, webp60, webp120] = image.sources.map(({ url }) => url);

  expect(String(html`${image.picture({ alt: '"A" <b> & c', sizes: "50vw" })}`)).toBe(
    `<picture><source type="image/webp" srcset="${webp60} 60w, ${webp120} 120w" sizes="50vw">` +
      `<img src="${jpeg120}" srcset="${jpeg60} 60w, ${jpeg120} 120w" sizes="50vw" width="120" height="80" ` +
      'alt="&quot;A&quot; &lt;b&gt; &amp; c" loading="lazy" decoding="async"></picture>',
  );
  expect(String(image.picture({ alt: "", loading: "eager" }))).toMatch(
    /sizes="\(max-width: 120px\) 100vw, 120px".* alt="" loading="eager"/,
  );
  expect(() => image.picture({})).toThrow("needs an alt text");
});

test("however many images start together, sharp is given only a few at a time", async () => {
  const png = await noisy().png().toBuffer();
  const site = project(Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`${index}.png`, png])));
  const { toBuffer } = sharp.prototype;
  let running = 0;
  let most = 0;
  const spy = vi.spyOn(sharp.prototype, "toBuffer").mockImplementation(function () {
    most = Math.max(most, ++running);
    return toBuffer.call(this).finally(() => running--);
  });

  await site.website((blueprint) => blueprint.loadImages().glob("*.png").widths(50, 100).register()).build();

  expect(spy).toHaveBeenCalledTimes(40);
  spy.mockRestore();
  expect(most).toBeLessThanOrEqual(4);
});

test("an overwritten image gets new pixels, and only its own page runs again", async () => {
  const site = project({
    "a.png": await plain(9, 9, "red").png().toBuffer(),
    "b.png": await plain(9, 9, "lime").png().toBuffer(),
  });
  const define = (blueprint) =>
    blueprint
      .task("pages")
      .each(blueprint.loadImages().glob("*.png").register())
      .map((ctx, image) => Output.html(`${ctx.key}.html`, image.picture({ alt: "" })));
  const website = site.website(define);
  await website.build();

  site.write("a.png", await plain(9, 9, "blue").png().toBuffer());
  const diagnostics = await website.build();

  expect(ran(diagnostics)).toEqual({ images: 1, pages: 1 });
  expect(diagnostics.removed).toHaveLength(1);
  const [, url] = /src="(.*?)"/.exec(site.read("dist/a.png.html"));
  await expectColour(readFileSync(site.path(`dist${url}`)), [0, 0, 255]);
  await site.expectClean(define);
});

test("nothing is encoded again after an edit of build.ts, a deleted dist or a move", async () => {
  const site = project({
    "a.png": await plain(40, 30).png().toBuffer(),
    "build.ts": `
      import { Blueprint, Output, html } from "tessen";
      const site = new Blueprint({ script: import.meta.url });
      const images = site.loadImages().glob("*.png").format("avif").format("jpeg").widths(20, 40).register();
      site.task("page").using(images).merge((_, images) =>
        Output.html("/", html\`One \${images.get("a.png").picture({ alt: "" })}\`));
      await site.finish().run();`,
  });
  expect(ran(await site.build())).toEqual({ images: 1, page: 1 });

  site.edit("build.ts", "One", "Two");
  expect(ran(await site.build())).toEqual({ page: 1 });

  const before = site.snapshot();
  site.remove("dist");
  expect(ran(await site.build())).toEqual({});
  expect(site.snapshot()).toEqual(before);

  const moved = site.copy(["dist"]);
  onTestFinished(() => moved.dispose());
  expect(ran(await moved.build())).toEqual({});
  expect(moved.snapshot()).toEqual(before);

  site.edit("build.ts", "widths(20, 40)", "widths(10)");
  expect(ran(await site.build())).toEqual({ images: 1, page: 1 });
  await site.expectClean();
});

test("wrong options are refused where they are written", () => {
  const loader = new Blueprint({ root: project().root }).loadImages();
  expect(() => loader.format("jpg")).toThrow('one of avif, webp, jpeg, png, but is "jpg"');
  expect(() => loader.format("webp", { quality: 0.8 })).toThrow("from 1 to 100, but is 0.8");
  expect(() => loader.format("jpeg", { lossless: true })).toThrow("avif, webp or png");
  expect(() => loader.widths([400, 800])).toThrow("whole number of pixels, but is [400,800]");
  expect(() => loader.register()).toThrow("call .glob()");
});
