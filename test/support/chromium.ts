import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const PACKAGE = "@sparticuz/chromium";
const VERSION = "158.0.1";

function installed() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  return executablePath && { executablePath };
}

/** A headless build with its own libraries and fonts. At 75 MB it is no dev dependency, which a git install would fetch too. */
async function fromNpm() {
  const prefix = resolve("node_modules/.cache/chromium", VERSION);
  const folder = join(prefix, "node_modules", PACKAGE);
  if (!existsSync(folder)) {
    execFileSync("npm", ["install", "--prefix", prefix, "--no-audit", `${PACKAGE}@${VERSION}`], { stdio: "inherit" });
  }
  const { inflate } = await import(pathToFileURL(join(folder, "build/index.js")).href);
  const archives = ["chromium.br", "al2023.tar.br", "fonts.tar.br", "swiftshader.tar.br"];
  const [executablePath, system, fonts] = await Promise.all(archives.map((name) => inflate(join(folder, "bin", name))));
  return { executablePath, env: { LD_LIBRARY_PATH: join(system, "lib"), FONTCONFIG_PATH: fonts } };
}

/** Tells the browser tests which Chromium to start. With none, they alone fail. */
export default async function setup(project) {
  const canFetch = process.platform === "linux" && process.arch === "x64";
  project.provide("chromium", installed() ?? (canFetch ? await fromNpm() : undefined));
}
