/** The process of one trial: judges each study as `verify` does, and sends what it found. */
import { Session } from "node:inspector/promises";
import { Worker } from "node:worker_threads";
import type { Solution } from "../../problems/solution.ts";
import type { Method } from "../../problems/solver.ts";
import { findById } from "../../runner/catalogue.ts";
import { runStudy } from "../../runner/run.ts";
import { stopwatch } from "../../runner/solve-once.ts";
import type { Ladder } from "../../runner/study.ts";
import { loadSelection } from "../catalogue.ts";
import { resultsOf } from "./results.ts";
import { type Finding, OUT_OF_TIME, requestSchema, type Trace } from "./trial.ts";

const MOST_BYTES = 4e9;
const request = requestSchema.parse(JSON.parse(process.argv[2]));

// A loop that never ends keeps this thread from noticing, so another one watches.
const WATCHDOG = `setInterval(() => {
  const { user, system } = process.cpuUsage();
  if (user + system > ${1e6 * request.cpuSeconds}) process.kill(process.pid, "${OUT_OF_TIME}");
  if (process.memoryUsage.rss() > ${MOST_BYTES} || process.ppid !== ${process.ppid}) process.kill(process.pid, "SIGKILL");
}, 200);`;
new Worker(WATCHDOG, { eval: true }).unref();

const session = new Session();
if (request.traced) {
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
}

/** What has run of the solvers since the last call. */
async function takeTrace(): Promise<Trace> {
  if (!request.traced) return {};
  const trace: Trace = {};
  for (const { url, functions } of (await session.post("Profiler.takePreciseCoverage")).result) {
    const path = /\/dist\/(solvers\/.*)\.js$/.exec(url)?.[1];
    if (path === undefined) continue;
    trace[`${path}.ts`] = functions
      .flatMap(({ ranges }) => ranges)
      .sort((a, b) => a.startOffset - b.startOffset || b.endOffset - a.endOffset)
      .map(({ startOffset, endOffset, count }) => [startOffset, endOffset, count > 0]);
  }
  return trace;
}

/** A slower study is only traced, and its first level shows what it executes. */
function coarsest(ladder: Ladder): Ladder {
  if (ladder.refine === "space") return { ...ladder, n: ladder.n.slice(0, 1) };
  return ladder.refine === "time"
    ? { ...ladder, steps: ladder.steps.slice(0, 1) }
    : { ...ladder, values: ladder.values.slice(0, 1) };
}

const catalogue = await loadSelection({ studies: request.studies });
let loading = await takeTrace();
for (const id of request.studies) {
  const study = findById(catalogue.studies, id, "study");
  let finest: Solution | undefined;
  const watched = (method: Method): Method => ({
    ...method,
    solve: async (...given) => (finest = await method.solve(...given)),
  });
  const solver = { ...study.solver, methods: study.solver.methods.map(watched) };
  const elapsed = stopwatch();
  const { verdict, code, levels } = await runStudy({
    ...study,
    solver,
    ladder: study.tier === "quick" ? study.ladder : coarsest(study.ladder),
  });
  const finding: Finding = {
    study: id,
    verdict,
    code,
    isControl: study.control !== undefined,
    cpuSeconds: elapsed().cpuSeconds,
    results: resultsOf(levels.at(-1), finest),
    trace: await takeTrace(),
    loading,
  };
  await new Promise((resolve) => process.send?.(finding, resolve));
  loading = {};
}
process.disconnect();
