import { mkdirSync, readdirSync } from "node:fs";
import sharp from "sharp";

mkdirSync("dist");
const names = readdirSync("photos").values();
// Four loops share the names, which keeps libuv's four threads busy.
const loop = async (): Promise<void> => {
  for (const name of names) {
    for (const width of [480, 1200]) {
      await sharp(`photos/${name}`)
        .autoOrient()
        .resize(width)
        .webp({ quality: 80 })
        .toFile(`dist/${name}-${width}.webp`);
    }
  }
};
await Promise.all([loop(), loop(), loop(), loop()]);
