/** Where and from what a measurement was made: version, commit and machine. */
import { spawnSync } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { arch, availableParallelism, cpus, platform, totalmem } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Commit, Machine } from "./record.ts";

/** The folder that holds package.json, whether this runs from the source or from dist/. */
export function packageRoot(): string {
  const parent = fileURLToPath(new URL("..", import.meta.url));
  return existsSync(join(parent, "package.json")) ? parent : join(parent, "..");
}

export function packageVersion(): string {
  const manifest: { version: string } = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8"));
  return manifest.version;
}

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** The output of a git command, or undefined if it fails or git is missing. */
export function git(folder: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync("git", args, { cwd: folder, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** The commit of this checkout; for an installed package, that of the project it is used in. */
export function currentCommit(): Commit {
  const folder = existsSync(join(packageRoot(), ".git")) ? packageRoot() : process.cwd();
  const hash = git(folder, "rev-parse", "HEAD");
  if (hash === undefined) return null;
  return { hash, dirty: git(folder, "status", "--porcelain", "--untracked-files=no") !== "" };
}

/**
 * Machines share an id when their timings can be compared: same processor, core count, system and major
 * version of Node. The host name is left out, since CI runners get a new one every night; EHD_MACHINE
 * tells apart hosts that look alike.
 */
export function currentMachine(): Machine {
  const cpu = cpus()[0]?.model.trim() ?? "unknown processor";
  const cores = availableParallelism();
  const system = `${platform()}-${arch()}`;
  const { node } = process.versions;
  const traits = [cpu, cores, system, Number.parseInt(node, 10), process.env.EHD_MACHINE ?? ""];
  return {
    id: digest(traits.join("|")).slice(0, 10),
    cpu,
    cores,
    memoryBytes: totalmem(),
    platform: system,
    node,
  };
}

/** An id that sorts by time and that two writers never share. */
export function newRunId(startedAt: Date): string {
  return `${startedAt.toISOString().replace(/[-:.]/g, "")}-${randomBytes(3).toString("hex")}`;
}
