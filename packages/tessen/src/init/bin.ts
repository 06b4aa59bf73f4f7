#!/usr/bin/env node
// Imports nothing of the library, so that on a Node that is too old it can still say so.
import { relative, resolve } from "node:path";
import { init, type Report } from "./init.ts";

const USAGE = `Usage: tessen init [folder]

Writes a small site into the folder, or into the current one. Overwrites nothing.
A site is built by its own script: node build.ts --help`;

function main(args: readonly string[]): number {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(USAGE);
    return 0;
  }
  const [command, folder = ".", ...rest] = args;
  if (command !== "init" || folder.startsWith("-") || rest.length > 0) {
    console.error(USAGE);
    return 2;
  }
  try {
    console.log(describe(resolve(folder), init(resolve(folder))));
    return 0;
  } catch (error) {
    console.error(`Cannot start a site in ${resolve(folder)}: ${(error as Error).message}`);
    return 1;
  }
}

function describe(folder: string, { written, notes, watch }: Report): string {
  const path = relative(".", folder);
  const enter = path === "" ? [] : [`cd ${/^[\w./\\-]+$/.test(path) ? path : `"${path}"`}`];
  const indented = (lines: readonly string[]): string => lines.map((line) => `\n  ${line}`).join("");
  return [
    `Wrote a site in ${folder}:${indented(written)}`,
    notes.join("\n"),
    process.features.typescript ? "" : `Building it needs Node 22.18 or later. This is Node ${process.versions.node}.`,
    `Next:${indented([...enter, "npm install", watch])}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

process.exitCode = main(process.argv.slice(2));
