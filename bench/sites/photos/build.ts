import { Blueprint } from "tessen";

const site = new Blueprint({ script: import.meta.url });
site.loadImages().glob("photos/*.jpg").format("webp", { quality: 80 }).widths(480, 1200).register();
await site.finish().run();
