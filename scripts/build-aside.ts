/** Builds another commit of this checkout in a temporary folder, leaving the checkout as it is. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "../problems/errors.ts";
import { git, packageRoot } from "../runner/provenance.ts";

/** The commit's hash and its timing script. The folder is removed when this process ends. */
export function buildAside(ref: string): { hash: string; worker: string } {
  const root = packageRoot();
  if (!existsSync(join(root, ".git")))
    throw new InputError("--against needs a git checkout of ehd-verify, and this is an installed copy.");
  const hash = git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);
  if (hash === undefined)
    throw new InputError(`git knows no commit "${ref}". Give a branch, a tag or a hash.`);

  const folder = mkdtempSync(join(tmpdir(), "ehd-against-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  process.once("SIGINT", () => process.exit(130));
  const isCheckedOut =
    git(root, "clone", "--quiet", "--shared", "--no-checkout", ".", folder) !== undefined &&
    git(folder, "checkout", "--quiet", "--detach", hash) !== undefined;
  if (!isCheckedOut) throw new InputError(`git could not check out "${ref}" into ${folder}.`);
  if (!existsSync(join(folder, "scripts", "bench-worker.ts")))
    throw new InputError(`"${ref}" is older than the bench command. Choose a later commit.`);

  const lockOf = (base: string): string => readFileSync(join(base, "package-lock.json"), "utf8");
  if (lockOf(folder) === lockOf(root))
    symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  const { status } = spawnSync(process.execPath, [join(folder, "scripts", "setup.mjs")], {
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) throw new InputError(`"${ref}" does not build. Choose another commit.`);
  return { hash, worker: join(folder, "dist", "scripts", "bench-worker.js") };
}
