/** Runs studies in a process of their own, from one copy of the project. */
import { fork } from "node:child_process";
import { on } from "node:events";
import { join } from "node:path";
import { z } from "zod";
import { resultsSchema } from "./results.ts";

export const requestSchema = z.object({
  studies: z.array(z.string()),
  /** Whether to record which code runs. */
  traced: z.boolean(),
  /** The process is killed once it has used this much. */
  cpuSeconds: z.number(),
});

/** Stretches of a compiled file, outer ones first, and whether each ran. */
const traceSchema = z.record(z.string(), z.array(z.tuple([z.int(), z.int(), z.boolean()])));
export type Trace = z.output<typeof traceSchema>;

const findingSchema = z.object({
  study: z.string(),
  verdict: z.string(),
  code: z.string(),
  isControl: z.boolean(),
  cpuSeconds: z.number(),
  results: resultsSchema,
  trace: traceSchema,
  /** What ran as the modules loaded; given with the first study. */
  loading: traceSchema,
});
export type Finding = z.output<typeof findingSchema>;

/** The watchdog's signal for a process out of time, as against one that the system killed. */
export const OUT_OF_TIME = "SIGALRM";

/** Yields each study's finding as it comes. A process that dies fails the study it was in. */
export async function* trial(root: string, request: z.output<typeof requestSchema>): AsyncGenerator<Finding> {
  const worker = fork(join(root, "dist/scripts/mutants/trial-worker.js"), [JSON.stringify(request)], {
    cwd: root,
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  worker.on("close", () => worker.emit("message", undefined));
  const messages = on(worker, "message");
  try {
    for (const study of request.studies) {
      const [message]: unknown[] = (await messages.next()).value;
      if (message !== undefined) {
        yield findingSchema.parse(message);
        continue;
      }
      const code = worker.signalCode === OUT_OF_TIME ? "timed-out" : "crashed";
      const results = { errors: {}, numbers: {}, outcomes: {} };
      yield {
        study,
        verdict: "fail",
        code,
        isControl: false,
        cpuSeconds: 0,
        results,
        trace: {},
        loading: {},
      };
      return;
    }
  } finally {
    worker.kill("SIGKILL");
  }
}
