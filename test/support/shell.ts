import { execFile } from "node:child_process";
import { promisify } from "node:util";

const exec = promisify(execFile);

/** Runs a command in a folder of the project, without the settings that `npm test` hands down. */
export async function sh(site, folder, command, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name)),
  );
  const flags = { npm_config_audit: "false", npm_config_fund: "false", npm_config_prefer_offline: "true" };
  return (await exec(command, args, { cwd: site.path(folder), env: { ...env, ...flags } })).stdout;
}

/** Makes a folder of the project a git repository with one commit, and returns the URL that npm installs it from. */
export async function gitUrlOf(site, folder) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Add"]])
    await sh(site, folder, "git", ...identity, ...args);
  return `git+file://${site.path(folder)}`;
}
