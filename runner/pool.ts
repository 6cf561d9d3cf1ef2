/**
 * A pool of worker processes.
 *
 * Processes, not threads: a hang can be killed, running out of memory takes down one study only, and the
 * process's CPU time is the solver's own.
 */
import { type ChildProcess, fork } from "node:child_process";
import { z } from "zod";
import { baseId } from "./catalogue.ts";
import { duration } from "./format.ts";
import { type Executor, type Job, type Measured, measuredSchema } from "./job.ts";
import { NO_PICTURES } from "./pictures.ts";
import { type Level, levelSchema } from "./record.ts";

export const replySchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("level"), level: levelSchema }),
  z.object({ type: z.literal("done"), measured: measuredSchema }),
]);

export interface PoolOptions {
  /** A script that calls `serve`, and its arguments. */
  readonly entry: URL;
  readonly args?: readonly string[];
  readonly size: number;
  /** Gives every job a new process, so that its memory can be measured. */
  readonly isolate?: boolean;
}

/** Time for a worker to end the programs it started, before it is killed outright. */
const GRACE_MS = 500;
/** The longest delay that a timer accepts. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function isRunning(worker: ChildProcess): boolean {
  return worker.exitCode === null && worker.signalCode === null;
}

function terminate(worker: ChildProcess): Promise<void> {
  if (!isRunning(worker) || worker.pid === undefined) return Promise.resolve();
  return new Promise((resolve) => {
    const force = setTimeout(() => worker.kill("SIGKILL"), GRACE_MS);
    worker.once("exit", () => {
      clearTimeout(force);
      resolve();
    });
    worker.kill("SIGTERM");
  });
}

/** Sends one job and waits for its result, the worker's death or the time-out. */
function converse(
  worker: ChildProcess,
  job: Job,
  ownsProcess: boolean,
): Promise<{ measured: Measured; healthy: boolean }> {
  return new Promise((resolve) => {
    const levels: Level[] = [];
    const finish = (measured: Measured, healthy: boolean): void => {
      clearTimeout(timer);
      worker.off("message", onMessage).off("exit", onExit).off("error", onError);
      resolve({ measured, healthy });
    };
    const fail = (code: "crashed" | "timed-out", what: string, advice: string): void => {
      const { n } = job.rungs[Math.min(levels.length, job.rungs.length - 1)];
      const failure = { code, reason: `${what} at n = ${n}. ${advice}` };
      finish({ levels, formulas: [], pictures: NO_PICTURES, failure }, false);
    };
    const onMessage = (message: unknown): void => {
      const { data: reply } = replySchema.safeParse(message);
      if (reply === undefined)
        fail("crashed", "The solver returned malformed results", "Values must be numbers.");
      else if (reply.type === "level") levels.push(reply.level);
      else finish(reply.measured, true);
    };
    const onExit = (code: number | null, signal: string | null): void =>
      fail("crashed", `The worker died (${signal ?? `exit code ${code}`})`, "It may have run out of memory.");
    const onError = (error: Error): void => fail("crashed", "The worker was lost", error.message);
    const timer = setTimeout(
      () =>
        fail(
          "timed-out",
          `Timed out after ${duration(job.timeoutSeconds)}`,
          "Look for a loop that never ends, or raise --timeout.",
        ),
      Math.min(job.timeoutSeconds * 1000, LONGEST_TIMER_MS),
    );
    worker.on("message", onMessage).on("exit", onExit).on("error", onError);
    worker.send({ job, ownsProcess });
  });
}

/** A place for one job at a time. Its process is started on demand. */
interface Slot {
  worker?: ChildProcess;
  /** The solvers that the process has run, and so has compiled. */
  readonly compiled: Set<string>;
}

interface Waiting {
  readonly solver: string;
  /** With no slot if the pool was closed first. */
  readonly wake: (slot?: Slot) => void;
}

export function createPool({ entry, args = [], size, isolate = false }: PoolOptions): Executor {
  const alive = new Set<ChildProcess>();
  const slots: Slot[] = [];
  const free: Slot[] = [];
  const waiting: Waiting[] = [];
  let closed = false;

  function start(): ChildProcess {
    // A solver's own printing goes to standard error, which keeps standard output for results.
    const worker = fork(entry, args, { serialization: "advanced", stdio: ["ignore", 2, 2, "ipc"] });
    // Errors during a job are handled there; one between jobs shows when the worker is next used.
    worker.on("error", () => undefined);
    alive.add(worker);
    return worker;
  }

  /** Compiling is a large part of a quick study, so a slot passes over solvers that only another has compiled. */
  function dispatch(): void {
    while (waiting.length > 0 && (free.length > 0 || slots.length < size)) {
      const slot = free.pop() ?? { compiled: new Set<string>() };
      if (!slots.includes(slot)) slots.push(slot);
      const suits = ({ solver }: Waiting): boolean =>
        slot.compiled.has(solver) || !slots.some(({ compiled }) => compiled.has(solver));
      const [{ solver, wake }] = waiting.splice(Math.max(0, waiting.findIndex(suits)), 1);
      if (!isolate) slot.compiled.add(solver);
      wake(slot);
    }
  }

  async function runIn(slot: Slot, job: Job): Promise<Measured> {
    const worker = slot.worker !== undefined && isRunning(slot.worker) ? slot.worker : start();
    const { measured, healthy } = await converse(worker, job, isolate);
    slot.worker = healthy && !isolate ? worker : undefined;
    if (slot.worker === undefined) await terminate(worker).then(() => alive.delete(worker));
    return measured;
  }

  return {
    async run(job, onStart) {
      if (closed) return undefined;
      const slot = await new Promise<Slot | undefined>((wake) => {
        waiting.push({ solver: baseId(job.solver), wake });
        // Jobs come in a batch, and the choice among them waits for all of it.
        queueMicrotask(dispatch);
      });
      if (slot === undefined || closed) return undefined;
      onStart();
      const measured = await runIn(slot, job);
      free.push(slot);
      dispatch();
      return closed ? undefined : measured;
    },
    async close() {
      closed = true;
      for (const { wake } of waiting.splice(0)) wake();
      await Promise.all([...alive].map(terminate));
    },
  };
}
