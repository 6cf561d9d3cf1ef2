/** Times one solve repeatedly, in a process that does nothing else. */
import { Bench } from "tinybench";
import { z } from "zod";
import { type Catalogue, findById } from "../catalogue.ts";
import { real } from "../real.ts";
import { measureLevel, pose } from "../measure.ts";
import { settingsSchema } from "../record.ts";
import { firstNonFinite, solveOnce, stopwatch, type Timing } from "../solve-once.ts";
import { median } from "../statistics.ts";

/** `bench --against` sends this to other commits' builds and reads their reply, so keys are only ever added. */
export const timingRequestSchema = z.object({
  solver: z.string(),
  case: z.string(),
  parameters: settingsSchema,
  options: settingsSchema,
  n: z.int().positive(),
  repeats: z.int().positive(),
});

export const timingSchema = z.object({
  n: z.number(),
  /** One entry per repeat. */
  cpuSeconds: z.array(z.number()).min(1),
  wallSeconds: z.array(z.number()),
  /** The process's peak resident set. */
  peakBytes: z.number(),
  /** Iteration counts and the like, as the solver reports them. */
  diagnostics: z.record(z.string(), real),
  /** The error reached in the case's headline quantity; null if it has no answer. */
  error: real.nullable(),
  /** CPU time of a fixed workload in the same process, which tells a slower machine from slower code. */
  calibrationSeconds: z.number(),
});

export type TimingRequest = z.output<typeof timingRequestSchema>;
export type Timed = z.output<typeof timingSchema>;

/** Long enough for the compiler to reach its last tier on a short solve. */
const WARM_UP_MS = 250;
const MEASURE_MS = 250;
const MOST_SAMPLES = 50;

/** Runs `work` under tinybench, and returns what each measured run reported. */
async function repeat<T>(
  work: () => Promise<T> | T,
  iterations: number,
  time: number,
  warmupTime: number,
): Promise<T[]> {
  const results: T[] = [];
  const bench = new Bench({ iterations, time, warmupIterations: 1, warmupTime, throws: true });
  let isMeasuring = false;
  const task = async (): Promise<void> => {
    const result = await work();
    if (isMeasuring) results.push(result);
  };
  bench.add("solve", task, { async: true, beforeAll: (mode) => void (isMeasuring = mode === "run") });
  await bench.run();
  return results;
}

const CALIBRATION = { side: 256, sweeps: 40 };

/** Gauss-Seidel sweeps on a grid: the mix of arithmetic and memory traffic that solvers have. It must never change. */
function calibrationWorkload(grid: Float64Array): Timing {
  const { side, sweeps } = CALIBRATION;
  const elapsed = stopwatch();
  grid.fill(1);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let k = side; k < grid.length - side; k++) {
      grid[k] = 0.25 * (grid[k - 1] + grid[k + 1] + grid[k - side] + grid[k + side] + 1);
    }
  }
  return elapsed();
}

export async function sample(request: TimingRequest, catalogue: Catalogue): Promise<Timed> {
  const { n } = request;
  const solver = findById(catalogue.solvers, request.solver, "solver");
  const source = findById(catalogue.cases, request.case, "case");
  const posed = pose(source, request.parameters);
  const options = solver.configure(request.options);

  let last: Awaited<ReturnType<typeof solveOnce>> | undefined;
  const solve = async (): Promise<Timing> => {
    last = await solveOnce(solver, posed.problem, { n }, options);
    return { cpuSeconds: last.cpuSeconds, wallSeconds: last.wallSeconds };
  };
  const timings = (await repeat(solve, request.repeats, MEASURE_MS, WARM_UP_MS)).slice(
    -Math.max(MOST_SAMPLES, request.repeats),
  );
  const peakBytes = last?.solution.usage?.peakBytes ?? process.resourceUsage().maxRSS * 1024;
  if (last === undefined || firstNonFinite(last.solution) !== undefined)
    throw new Error("the solution is not finite");

  const grid = new Float64Array(CALIBRATION.side ** 2);
  const calibration = await repeat(() => calibrationWorkload(grid).cpuSeconds, 5, 0, 20);
  const { level } = measureLevel({ n, h: 1 / n }, last, posed);
  return {
    n,
    cpuSeconds: timings.map((timing) => timing.cpuSeconds),
    wallSeconds: timings.map((timing) => timing.wallSeconds),
    peakBytes,
    diagnostics: level.diagnostics,
    error: level.errors[source.headline.quantity]?.[source.headline.norm] ?? null,
    calibrationSeconds: median(calibration),
  };
}
