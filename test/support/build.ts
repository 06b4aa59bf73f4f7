import { execFileSync } from "node:child_process";

/** Builds the package once before the tests. TESSEN_NO_TYPES=1 skips the declarations, which few tests need. */
export default function setup() {
  const flags = process.env.TESSEN_NO_TYPES ? ["--no-types"] : [];
  execFileSync(process.execPath, ["scripts/build.mjs", ...flags], { stdio: "inherit" });
}
