/**
 * Brings a checkout up to date: installs packages if the lock file changed, builds if the source did.
 *
 * Plain JavaScript, since it runs before anything is installed. It writes to standard error only,
 * which leaves standard output to the command that follows.
 */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildKernels } from "./build-kernels.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");

function run(command, args) {
  const shell = process.platform === "win32" && command === "npm";
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], shell });
  if (status === 0) return;
  console.error(`Set-up failed in "${[command, ...args].join(" ")}". ${error?.message ?? ""}`);
  process.exit(1);
}

/** True when every required package is present at the version that the lock file names. */
function isInstalled() {
  const { packages } = JSON.parse(read("package-lock.json"));
  const { dependencies, devDependencies } = JSON.parse(read("package.json"));
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    if (!existsSync(join(root, manifest))) return false;
    return JSON.parse(read(manifest)).version === packages[`node_modules/${name}`].version;
  });
}

function sourceDigest() {
  const folders = JSON.parse(read("tsconfig.json")).include.filter((name) => existsSync(join(root, name)));
  const sources = folders
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((f) => join(folder, f)))
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"));
  const hash = createHash("sha256");
  for (const file of ["tsconfig.json", "package-lock.json", ...sources.sort()]) {
    hash.update(file).update(read(file));
  }
  return hash.digest("hex");
}

if (Number.parseInt(process.versions.node, 10) < 20) {
  console.error(`ehd-verify needs Node 20 or later; this is Node ${process.versions.node}.`);
  process.exit(1);
}

if (!isInstalled()) {
  console.error("Installing packages…");
  run("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"]);
}

await buildKernels(root);

const stamp = "dist/.source-digest";
const digest = sourceDigest();
if (process.argv.includes("--rebuild") || !existsSync(join(root, stamp)) || read(stamp) !== digest) {
  console.error("Building…");
  rmSync(join(root, "dist"), { recursive: true, force: true });
  run(process.execPath, [join(root, "node_modules/typescript/bin/tsc")]);
  run(process.execPath, [join(root, "dist/scripts/write-index.js")]);
  chmodSync(join(root, "dist/scripts/cli.js"), 0o755);
  writeFileSync(join(root, stamp), digest);
}
