import { mkdirSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { seeded } from "./posts.ts";

/** Writes 6-megapixel JPEGs with smooth shapes under fine grain, which cost an encoder about what photographs do. */
export async function writePhotos(folder: string, count: number): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (let number = 0; number < count; number++) {
    const random = seeded(number);
    const [width, height] = [750, 500];
    const [across, down] = [20 + random() * 60, 20 + random() * 60];
    const pixels = Uint8Array.from({ length: width * height * 3 }, (_, at) => {
      const [x, y] = [(at / 3) % width, at / 3 / width];
      return 110 + 80 * Math.sin(x / across + (at % 3)) * Math.cos(y / down) + 40 * random();
    });
    const image = sharp(pixels, { raw: { width, height, channels: 3 } });
    await image
      .resize(3000)
      .jpeg({ quality: 88 })
      .toFile(join(folder, `${number}.jpg`));
  }
}
