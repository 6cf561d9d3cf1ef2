/** A target for a whole solver or command: a figure that must stay under a limit. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "../../../runner/statistics.ts";
import { scriptUrl } from "../../execute.ts";

export interface Finding {
  readonly name: string;
  readonly measured: string;
  readonly limit: string;
  readonly isMet: boolean;
}

export interface Target {
  readonly name: string;
  /** `folder` is for scratch files. */
  readonly measure: (folder: string) => readonly Finding[];
}

const REPEATS = 5;

export function medianOf(measure: () => number): number {
  return median(Array.from({ length: REPEATS }, measure));
}

export function scriptPath(name: string): string {
  return fileURLToPath(scriptUrl(name));
}

/** Runs Node in a new process. Its CPU time includes that of its workers, which only a shell can tell us. */
export function runNode(args: readonly string[], folder: string): { stdout: string; cpuSeconds: number } {
  const shell = ["-c", '"$@" && times >&3', "bash", process.execPath, ...args];
  const { status, output } = spawnSync("bash", shell, {
    cwd: folder,
    env: { ...process.env, LC_ALL: "C" },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${output?.[2]}`);
  // The shell's own user and system time, then its children's.
  const times = [...String(output[3]).matchAll(/(\d+)m([\d.]+)s/g)].map(
    ([, m, s]) => 60 * Number(m) + Number(s),
  );
  return { stdout: String(output[1]), cpuSeconds: times[2] + times[3] };
}
