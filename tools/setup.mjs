// Runs before anything is installed, so it is plain JavaScript on Node's own modules.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = join(dirname(fileURLToPath(import.meta.url)), "..");
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const SOURCE_FOLDERS = ["packages", "apps/cli", "apps/api", "tools/build", "tools/generate"];
const inModules = (/** @type {string} */ path) => join(root, "node_modules", path);

/**
 * Runs a command and ends this process if it fails.
 * @param {string[]} command
 * @param {import("node:child_process").SpawnSyncOptions} options
 * @returns {void}
 */
function run([program, ...args], options) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (error) console.error(`${program} could not be started: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a set-up step unless its files are as they were when it last succeeded.
 * @param {string} name
 * @param {string[]} files
 * @param {string} product a file that the step makes
 * @param {string[]} command
 * @returns {void}
 */
function step(name, files, product, command) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)));
  const state = hash.digest("hex");
  const stamp = inModules(`.cache/climodes/${name}`);
  if (existsSync(product) && existsSync(stamp) && readFileSync(stamp, "utf8") === state) return;
  console.error(`${name} climodes…`);
  // Standard output is kept for the command that the user asked for.
  run(command, {
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32" && command[0] === "npx",
    env: { ...process.env, CI: "true", CLIMODES_SETTING_UP: "1" },
  });
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, state);
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function sourcesIn(folder) {
  return readdirSync(join(root, folder))
    .filter((name) => !/^(node_modules|dist|generated|\..*|.*\.test\.ts|.*\.md)$/.test(name))
    .map((name) => join(folder, name))
    .flatMap((path) => (statSync(join(root, path)).isDirectory() ? sourcesIn(path) : [path]));
}

/** @returns {void} */
function installAndBuild() {
  const install = ["npx", "--yes", manifest.packageManager, "install", "--frozen-lockfile", "--reporter=append-only"];
  step("Installing", ["pnpm-lock.yaml"], inModules(".pnpm"), install);
  const sources = ["pnpm-lock.yaml", "package.json", ...SOURCE_FOLDERS.flatMap(sourcesIn)];
  const build = [process.execPath, inModules("tsx/dist/cli.mjs"), "tools/build/main.ts"];
  step("Building", sources, join(root, manifest.bin.climodes), build);
}

const [job, ...args] = process.argv.slice(2);

// Installing runs the package's own `prepare`, which would start over.
if (!process.env.CLIMODES_SETTING_UP) installAndBuild();
if (job === "start") {
  const command = [process.execPath, join(root, manifest.bin.climodes), ...(args.length > 0 ? args : ["demo"])];
  run(command, { cwd: process.env.INIT_CWD ?? root });
} else if (job === "test") {
  run([process.execPath, inModules("vitest/vitest.mjs"), "run", ...args], {});
}
