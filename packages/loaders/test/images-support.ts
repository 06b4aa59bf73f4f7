import { readFileSync } from "node:fs";
import sharp from "sharp";
import { expect } from "vitest";
import { project } from "../../../test/support/project.ts";

export const plain = (width, height, background = "#c83214", channels = 3) =>
  sharp({ create: { width, height, channels, background } });
export const noisy = () =>
  sharp({ create: { width: 200, height: 200, channels: 3, noise: { type: "gaussian", mean: 128, sigma: 40 } } });

/** Builds the files with `loadImages`, and gives each image, and each published file, by name. */
export async function built(files, configure = (images) => images) {
  const site = project(files);
  let handle = null;
  const website = site.website((blueprint) => {
    handle = configure(blueprint.loadImages().glob("*.*", "!package.json")).register();
  });
  await website.build();
  const bytes = (url) => readFileSync(site.path(`dist${url}`));
  return { site, images: await website.resolve(handle), bytes };
}

export async function expectColour(bytes, expected, { left = 0, top = 0, within = 6, ...options } = {}) {
  const pixel = await sharp(bytes, options).extract({ left, top, width: 1, height: 1 }).raw().toBuffer();
  const errors = expected.map((value, channel) => Math.abs(value - pixel[channel]));
  expect(Math.max(...errors), `${[...pixel]} is not ${expected}`).toBeLessThanOrEqual(within);
}

export const sizes = (image) => image.sources.map(({ format, width, height }) => `${format} ${width}x${height}`);
export const everyFormat = (images) => images.format("avif").format("webp").format("jpeg").format("png");
