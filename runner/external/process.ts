/** Runs someone's program: with no shell, under a time-out, and never leaving its children behind. */
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { TimedOutError } from "../../problems/errors.ts";
import { causeOf } from "../files.ts";
import { duration } from "../format.ts";

export interface Invocation {
  readonly command: readonly string[];
  readonly folder: string;
  readonly environment: Readonly<Record<string, string>>;
  /** An open file for its standard output. */
  readonly stdout: number;
  readonly timeoutSeconds: number;
}

export interface Usage {
  /** Of the program and its children; wall time where the system does not tell. */
  readonly cpuSeconds: number;
  /** The largest sum of their resident sets that was seen; 0 where the system does not tell. */
  readonly peakBytes: number;
  /** The end of its standard error. */
  readonly stderr: string;
}

const STDERR_KEPT = 2000;
const MEMORY_POLL_MS = 20;
/** Linux reports process times in these units, whatever the kernel's own tick. */
const TICKS_PER_SECOND = 100;
/** After the program has gone, how long a process that left its group may hold its standard error open. */
const DRAIN_MS = 200;

function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return "";
  }
}

/** CPU time of the children that have ended: fields 16 and 17 of stat, which follow the name in brackets. */
function childrenCpuSeconds(): number {
  const fields = readProc("self/stat")
    .replace(/^.*\) /s, "")
    .split(" ");
  return (Number(fields[13]) + Number(fields[14])) / TICKS_PER_SECOND;
}

function residentBytes(pid: string): number {
  const own = Number(/VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0) * 1024;
  const children = readProc(`${pid}/task/${pid}/children`).split(" ").filter(Boolean);
  return children.reduce((sum, child) => sum + residentBytes(child), own);
}

function killTree(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (process.platform === "win32")
      spawn("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
    else process.kill(-pid, "SIGKILL");
  } catch {
    // The group is already empty.
  }
}

export function withStderr(message: string, stderr: string): string {
  return stderr.trim() === "" ? message : `${message}. Its standard error ends:\n${stderr.trim()}\n`;
}

export function runProgram({
  command,
  folder,
  environment,
  stdout,
  timeoutSeconds,
}: Invocation): Promise<Usage> {
  const [program, ...args] = command;
  const [cpuBefore, started] = [childrenCpuSeconds(), performance.now()];
  // Its own process group lets one signal end all that it starts.
  const child = spawn(program, args, {
    cwd: folder,
    env: { ...process.env, ...environment },
    stdio: ["ignore", stdout, "pipe"],
    detached: process.platform !== "win32",
  });
  let stderr = "";
  let peakBytes = 0;
  let hasTimedOut = false;
  const stop = (): void => killTree(child.pid);
  // That group is out of reach of Ctrl-C, so this process must pass it on, unless it has plans of its own.
  const interrupt = (signal: "SIGINT" | "SIGTERM"): void => {
    if (process.listenerCount(signal) === 1) process.exit(130);
  };
  process.on("exit", stop).on("SIGINT", interrupt).on("SIGTERM", interrupt);
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    stderr = (stderr + text).slice(-STDERR_KEPT);
  });
  const poll = setInterval(() => {
    peakBytes = Math.max(peakBytes, residentBytes(String(child.pid)));
  }, MEMORY_POLL_MS);
  const timer = setTimeout(() => {
    hasTimedOut = true;
    stop();
  }, timeoutSeconds * 1000);

  return new Promise<Usage>((resolve, reject) => {
    child.on("error", (error) => reject(new Error(`"${program}" could not be started: ${causeOf(error)}`)));
    child.on("exit", () => {
      clearTimeout(timer);
      stop();
      setTimeout(() => child.stderr?.destroy(), DRAIN_MS).unref();
    });
    child.on("close", (code, signal) => {
      const cpuSeconds = childrenCpuSeconds() - cpuBefore || (performance.now() - started) / 1000;
      if (hasTimedOut)
        reject(
          new TimedOutError(withStderr(`"${program}" timed out after ${duration(timeoutSeconds)}`, stderr)),
        );
      else if (code === 0) resolve({ cpuSeconds, peakBytes, stderr });
      else reject(new Error(withStderr(`"${program}" ended with ${signal ?? `exit code ${code}`}`, stderr)));
    });
  }).finally(() => {
    clearTimeout(timer);
    clearInterval(poll);
    process.off("exit", stop).off("SIGINT", interrupt).off("SIGTERM", interrupt);
  });
}
