import { crc32 } from "node:zlib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { failuresOf, project } from "../../../test/support/project.ts";
import { built, everyFormat, expectColour, noisy, plain, sizes } from "./images-support.ts";

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), data]);
  const word = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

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
