import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests run the built package, as users do: worker threads cannot load through Vitest.
  resolve: { alias: { tessen: fileURLToPath(new URL("dist/index.js", import.meta.url)) } },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: ["test/support/build.ts", "test/support/chromium.ts"],
    server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
