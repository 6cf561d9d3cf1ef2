/** Runs a benchmark: each size in a new process, strictly one at a time. */
import { fork } from "node:child_process";
import { z } from "zod";
import { messageOf } from "../../problems/errors.ts";
import { duration } from "../format.ts";
import { fitOrder } from "../order.ts";
import { settingsSchema } from "../record.ts";
import { median } from "../statistics.ts";
import { type Benchmark, idOf } from "../study.ts";
import { type Timed, type TimingRequest, timingSchema } from "./sample.ts";

export const benchmarkResultSchema = z.object({
  id: z.string(),
  solver: z.string(),
  case: z.string(),
  parameters: settingsSchema,
  options: settingsSchema,
  sizes: z.array(timingSchema),
  /** The c of CPU time ∝ nᶜ; null with fewer than two sizes. */
  costExponent: z.number().nullable(),
  /** Why it could not be timed. */
  failure: z.string().optional(),
});

export type BenchmarkResult = z.output<typeof benchmarkResultSchema>;

const timingReplySchema = z.union([z.object({ timed: timingSchema }), z.object({ failure: z.string() })]);

const TIMEOUT_SECONDS = 1800;

export function requestOf(benchmark: Benchmark, n: number, repeats: number): TimingRequest {
  const { solver, case: source, parameters = {}, options = {} } = benchmark;
  return { solver: solver.id, case: source.id, parameters, options, n, repeats };
}

/** Resolves only once the process has gone, so that the next never runs beside it. */
export function timeInProcess(worker: URL | string, request: TimingRequest): Promise<Timed> {
  return new Promise((resolve, reject) => {
    const child = fork(worker, [JSON.stringify(request)], {
      serialization: "advanced",
      stdio: ["ignore", 2, 2, "ipc"],
      timeout: TIMEOUT_SECONDS * 1000,
      killSignal: "SIGKILL",
    });
    let reply: z.output<typeof timingReplySchema> = {
      failure: `its process died, or ran past ${duration(TIMEOUT_SECONDS)}`,
    };
    child.on("message", (message) => {
      reply = timingReplySchema.safeParse(message).data ?? { failure: "its process sent a malformed reply" };
    });
    child.on("error", reject);
    child.on("close", () => ("timed" in reply ? resolve(reply.timed) : reject(new Error(reply.failure))));
  });
}

export async function runBenchmark(
  benchmark: Benchmark,
  worker: URL,
  repeats: number,
): Promise<BenchmarkResult> {
  const { solver, case: source, parameters, options } = requestOf(benchmark, 1, repeats);
  const result: BenchmarkResult = {
    id: idOf(benchmark),
    solver,
    case: source,
    parameters,
    options,
    sizes: [],
    costExponent: null,
  };
  try {
    for (const n of benchmark.n)
      result.sizes.push(await timeInProcess(worker, requestOf(benchmark, n, repeats)));
  } catch (error) {
    return { ...result, failure: messageOf(error) };
  }
  const { order } = fitOrder(result.sizes.map(({ n, cpuSeconds }) => ({ h: n, error: median(cpuSeconds) })));
  return { ...result, costExponent: Number.isFinite(order) ? order : null };
}
