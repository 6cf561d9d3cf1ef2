/** Runs the built command as a user would. `npm test` builds it first. */
import { execFileSync, spawn } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "./scratch.support.ts";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Starts the command. `done` gives its exit code and output; `saw` waits for a pattern on standard error. */
export function start(args, { root = ROOT, ...options } = {}) {
  const child = spawn(process.execPath, [join(root, "dist/scripts/cli.js"), ...args], options);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const done = new Promise((resolve) =>
    child.on("close", (code) => resolve({ code, ...output, json: () => JSON.parse(output.stdout) })),
  );
  const saw = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => pattern.test(output.stderr) && resolve();
      child.stderr.on("data", look);
      void done.then(() => reject(new Error(`It ended without ${pattern}:\n${output.stderr}`)));
      look();
    });
  return { child, done, saw };
}

export const ehd = (args, options) => start(args, options).done;

/** A built copy of the project in its own git repository, for tests that change the source. */
export function checkoutCopy() {
  const root = scratch();
  const { include } = JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8"));
  const tracked = [...include, "package.json", "package-lock.json", "tsconfig.json", ".gitignore"];
  for (const name of [...tracked, "dist"]) cpSync(join(ROOT, name), join(root, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"));
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.org", ...args], {
      cwd: root,
    });
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--message", "Copy");
  const edit = (path, change) => {
    const before = readFileSync(join(root, path), "utf8");
    if (change(before) === before) throw new Error(`The edit changed nothing in ${path}.`);
    writeFileSync(join(root, path), change(before));
    execFileSync(process.execPath, [join(root, "scripts/setup.mjs")], { stdio: "pipe" });
  };
  return { root, edit };
}
