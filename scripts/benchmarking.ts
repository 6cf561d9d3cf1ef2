/** The steps of `bench`. */
import { InputError, messageOf } from "../problems/errors.ts";
import { benchmarksText } from "../reports/bench-text.ts";
import { textTable } from "../reports/text-table.ts";
import { type BenchmarkResult, requestOf, runBenchmark, timeInProcess } from "../runner/bench/benchmark.ts";
import { type Duel, duel } from "../runner/bench/duel.ts";
import { ensureFolder } from "../runner/files.ts";
import { appendEntry, newEntry } from "../runner/history/store.ts";
import { matcher } from "../runner/plan.ts";
import { type Benchmark, idOf } from "../runner/study.ts";
import { historyFolder } from "./arguments.ts";
import { buildAside } from "./build-aside.ts";
import { loadCatalogue } from "./catalogue.ts";
import { scriptUrl } from "./execute.ts";
import { EXIT, printResult } from "./output.ts";

export interface BenchFlags {
  readonly solver?: string[];
  readonly case?: string[];
  readonly against?: string;
  readonly rounds: number;
  readonly out: string;
  readonly history?: string;
  readonly json?: boolean;
}

const REPEATS = 5;
/** A round of a duel needs fewer, since the rounds themselves repeat. */
const DUEL_REPEATS = 2;

export async function selectBenchmarks(flags: Pick<BenchFlags, "solver" | "case">): Promise<Benchmark[]> {
  const catalogue = await loadCatalogue();
  return catalogue.benchmarks.filter(matcher(catalogue, { solvers: flags.solver, cases: flags.case }));
}

export async function timeAll(benchmarks: readonly Benchmark[]): Promise<BenchmarkResult[]> {
  const results: BenchmarkResult[] = [];
  for (const benchmark of benchmarks) {
    console.error(`[${results.length + 1}/${benchmarks.length}] timing ${idOf(benchmark)}`);
    results.push(await runBenchmark(benchmark, scriptUrl("bench-worker"), REPEATS));
  }
  return results;
}

type DuelResult = { readonly id: string; readonly n: number } & (
  | Duel
  | { verdict: "cannot tell" | "failed"; reason: string }
);

async function duelOn(benchmark: Benchmark, theirWorker: string, rounds: number): Promise<DuelResult> {
  const head = { id: idOf(benchmark), n: Math.max(...benchmark.n) };
  let culprit = "";
  const timer = (name: string, worker: URL | string) => async (): Promise<number> => {
    culprit = name;
    // Noise only ever adds time, so a process's best repeat is its truest.
    return Math.min(...(await timeInProcess(worker, requestOf(benchmark, head.n, DUEL_REPEATS))).cpuSeconds);
  };
  try {
    return {
      ...head,
      ...(await duel(
        timer("this tree", scriptUrl("bench-worker")),
        timer("that commit", theirWorker),
        rounds,
      )),
    };
  } catch (error) {
    return {
      ...head,
      verdict: culprit === "this tree" ? "failed" : "cannot tell",
      reason: `${culprit} cannot run it: ${messageOf(error)}`,
    };
  }
}

async function benchAgainst(
  benchmarks: readonly Benchmark[],
  ref: string,
  { rounds, json }: BenchFlags,
): Promise<void> {
  if (rounds < 3)
    throw new InputError(`--rounds takes 3 or more, since an interval needs them, not ${rounds}.`);
  const { hash, worker } = buildAside(ref);
  const results: DuelResult[] = [];
  for (const benchmark of benchmarks) {
    console.error(
      `[${results.length + 1}/${benchmarks.length}] timing ${idOf(benchmark)} against ${hash.slice(0, 8)}`,
    );
    results.push(await duelOn(benchmark, worker, rounds));
  }
  const rows = results.map((result) => [
    result.verdict,
    result.id,
    String(result.n),
    "ratio" in result
      ? `${result.ratio.toFixed(3)} (${result.interval.map((end) => end.toFixed(3)).join(" to ")}), ${result.rounds} rounds`
      : result.reason,
  ]);
  const head = ["verdict", "benchmark", "n", `CPU time over that of ${hash.slice(0, 8)} (99% interval)`];
  printResult(json, { against: hash, benchmarks: results }, () => textTable({ head, rows }));
  const verdicts = results.map((result) => result.verdict);
  if (verdicts.includes("slower") || verdicts.includes("failed")) process.exitCode = EXIT.failed;
  else if (verdicts.includes("cannot tell")) process.exitCode = EXIT.inconclusive;
}

export async function bench(flags: BenchFlags): Promise<void> {
  const startedAt = new Date();
  const benchmarks = await selectBenchmarks(flags);
  if (benchmarks.length === 0)
    throw new InputError('No benchmark matches this filter, so nothing ran. "ehd-verify list" shows them.');
  if (flags.against !== undefined) return benchAgainst(benchmarks, flags.against, flags);

  ensureFolder(historyFolder(flags));
  const entry = newEntry(startedAt, [], await timeAll(benchmarks));
  printResult(flags.json, entry, () => benchmarksText(entry.benchmarks));
  console.error(`Stored in ${appendEntry(historyFolder(flags), entry)}`);
  if (entry.benchmarks.some(({ failure }) => failure !== undefined)) process.exitCode = EXIT.failed;
}
