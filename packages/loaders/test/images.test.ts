import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import sharp from "sharp";
import { Blueprint, html, Output } from "tessen";
import { expect, onTestFinished, test, vi } from "vitest";
import { failuresOf, project, ran } from "../../../test/support/project.ts";

const plain = (width, height, background = "#c83214", channels = 3) =>
  sharp({ create: { width, height, channels, background } });
const noisy = () =>
  sharp({ create: { width: 200, height: 200, channels: 3, noise: { type: "gaussian", mean: 128, sigma: 40 } } });

/** Builds the files with `loadImages`, and gives each image, and each published file, by name. */
async function built(files, configure = (images) => images) {
  const site = project(files);
  let handle = null;
  const website = site.website((blueprint) => {
    handle = configure(blueprint.loadImages().glob("*.*", "!package.json")).register();
  });
  await website.build();
  const bytes = (url) => readFileSync(site.path(`dist${url}`));
  return { site, images: await website.resolve(handle), bytes };
}

async function expectColour(bytes, expected, { left = 0, top = 0, within = 6, ...options } = {}) {
  const pixel = await sharp(bytes, options).extract({ left, top, width: 1, height: 1 }).raw().toBuffer();
  const errors = expected.map((value, channel) => Math.abs(value - pixel[channel]));
  expect(Math.max(...errors), `${[...pixel]} is not ${expected}`).toBeLessThanOrEqual(within);
}

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), data]);
  const word = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

const sizes = (image) => image.sources.map(({ format, width, height }) => `${format} ${width}x${height}`);
const everyFormat = (images) => images.format("avif").format("webp").format("jpeg").format("png");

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

test("a photograph on its side is turned upright, and loses its GPS data", async () => {
  const corner = { input: await plain(100, 100, "#0000ff").png().toBuffer(), left: 0, top: 0 };
  const photo = await plain(400, 300)
    .composite([corner])
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 3230/100" } })
    .jpeg()
    .toBuffer();
  expect(await sharp(photo).metadata()).toMatchObject({ orientation: 6, exif: expect.any(Buffer) });

  const { images, bytes } = await built({ "a.jpg": photo }, everyFormat);

  expect(images.get("a.jpg")).toMatchObject({ width: 300, height: 400 });
  for (const { url } of images.get("a.jpg").sources) {
    const { width, height, exif, xmp, orientation } = await sharp(bytes(url)).metadata();
    expect({ width, height, exif, xmp, orientation }).toEqual({ width: 300, height: 400 });
    await expectColour(bytes(url), [0, 0, 255], { left: 280, top: 20 });
  }
});

test.each(["gif", "webp"])("an animated %s keeps its frames and timing, whatever the formats", async (format) => {
  const frames = await Promise.all(["red", "lime", "blue"].map((colour) => plain(40, 30, colour).png().toBuffer()));
  const animation = await sharp(frames, { join: { animated: true } })
    .toFormat(format, { delay: [100, 200, 300] })
    .toBuffer();

  const { images, bytes } = await built({ [`a.${format}`]: animation }, (loader) =>
    loader.format("avif").format("jpeg").widths(20),
  );

  const image = images.get(`a.${format}`);
  expect(sizes(image)).toEqual(["webp 20x15"]);
  expect(await sharp(bytes(image.url)).metadata()).toMatchObject({ pages: 3, delay: [100, 200, 300], height: 15 });
  await expectColour(bytes(image.url), [0, 0, 255], { page: 2 });
});

test("an animated PNG is published as it is", async () => {
  const png = await plain(40, 30).png().toBuffer();
  const control = chunk("acTL", Buffer.from([0, 0, 0, 1, 0, 0, 0, 0]));
  const animated = Buffer.concat([png.subarray(0, 33), control, png.subarray(33)]);

  const { images, bytes } = await built({ "a.png": animated }, (loader) => loader.widths(20));

  expect(sizes(images.get("a.png"))).toEqual(["png 40x30"]);
  expect(bytes(images.get("a.png").url)).toEqual(animated);
});

test("Display P3, CMYK and transparent images keep their colours", async () => {
  const { images, bytes } = await built(
    {
      "p3.jpg": await plain(16, 16).withIccProfile("p3").jpeg({ quality: 100 }).toBuffer(),
      "deep.png": await plain(16, 16).toColourspace("rgb16").withIccProfile("p3").png().toBuffer(),
      "cmyk.jpg": await plain(16, 16, "#508cb4").withIccProfile("cmyk").toColourspace("cmyk").jpeg().toBuffer(),
      "clear.png": await plain(16, 16, "#00000000", 4).png().toBuffer(),
    },
    everyFormat,
  );

  for (const { url } of [...images.get("p3.jpg").sources, ...images.get("deep.png").sources]) {
    await expectColour(bytes(url), [200, 50, 20]);
    // The numbers are still those of P3, so colours outside sRGB survive.
    await expectColour(bytes(url), [184, 63, 36], { ignoreIcc: true });
  }
  for (const { url } of images.get("cmyk.jpg").sources) {
    expect((await sharp(bytes(url)).metadata()).space).toBe("srgb");
    // Inks do not quite reach #508cb4.
    await expectColour(bytes(url), [75, 135, 168]);
  }
  const [, webp, jpeg] = images.get("clear.png").sources;
  expect((await sharp(bytes(webp.url)).metadata()).hasAlpha).toBe(true);
  await expectColour(bytes(jpeg.url), [255, 255, 255]);
});

test("an SVG stays a vector, and is measured as a browser would", async () => {
  const svg = (attributes) => `<?xml version="1.0"?><!-- <svg width="1"> --><svg ${attributes}><path d="M0 0"/></svg>`;
  const files = {
    "box.svg": svg('viewBox="0 0 24 12"'),
    "inches.svg": svg('width="1in" height="36pt"'),
    "percent.svg": svg('width="100%" height="20" viewBox="0,0,30,10"'),
    "wide.SVG": svg('width="48" viewBox="0 0 24 12"'),
    "none.svg": svg(""),
  };

  const { images, bytes } = await built(files, (loader) => loader.format("avif").widths(10));

  expect(Object.keys(files).flatMap((name) => sizes(images.get(name)))).toEqual(
    ["24x12", "96x48", "60x20", "48x24", "300x150"].map((size) => `svg ${size}`),
  );
  const box = images.get("box.svg");
  expect(bytes(box.url).toString()).toBe(files["box.svg"]);
  expect(String(box.picture({ alt: "" }))).toContain(`<picture><img src="${box.url}" width="24" height="12"`);
});

test("a screenshot that is too tall for WebP is scaled to fit", async () => {
  const { images } = await built({ "a.png": await plain(20, 20_000).png().toBuffer() }, (loader) =>
    loader.format("webp").format("png"),
  );
  expect(sizes(images.get("a.png"))).toEqual(["webp 16x16000", "png 20x20000"]);
});

test("every truncated or foreign file is named in one build, and dist is not written", async () => {
  const files = {
    "empty.png": "",
    "lfs.jpg": "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n",
    "cut.svg": '<svg viewBox="0 0 1 1"><path d="M0',
    "page.svg": "<html></html>",
  };
  for (const format of ["jpeg", "png", "webp", "gif", "avif"]) {
    const whole = await noisy().toFormat(format, { effort: 1 }).toBuffer();
    files[`cut.${format}`] = whole.subarray(0, Math.floor(whole.length * 0.7));
  }
  const site = project(files);

  const failures = await failuresOf(
    site.website((blueprint) => blueprint.loadImages().glob("*.*", "!*.json").widths(50, 100).register()).build(),
  );

  expect(failures.map(({ file, code }) => `${file} ${code}`).sort()).toEqual(
    Object.keys(files)
      .map((file) => `${file} bad-image`)
      .sort(),
  );
  expect(failures.find(({ file }) => file === "lfs.jpg").hint).toContain("git lfs pull");
  expect(site.files()).toEqual([]);
});

test("an image past the pixel limit is refused from its header alone", async () => {
  const png = await plain(8, 8).png().toBuffer();
  const header = Buffer.from(png.subarray(16, 29));
  header.writeUInt32BE(20_000, 0);
  header.writeUInt32BE(20_000, 4);
  const site = project({ "huge.png": Buffer.concat([png.subarray(0, 8), chunk("IHDR", header), png.subarray(33)]) });

  const failures = await failuresOf(
    site.website((blueprint) => blueprint.loadImages().glob("*.png").register()).build(),
  );

  expect(failures).toMatchObject([
    {
      code: "image-too-large",
      file: "huge.png",
      message: "The image has 400,000,000 pixels, and the limit is 250,000,000",
    },
  ]);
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
