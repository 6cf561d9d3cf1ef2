/** Benchmarks as the terminal shows them. */
import type { BenchmarkResult } from "../runner/bench/benchmark.ts";
import { bytes, scientific } from "../runner/format.ts";
import { median } from "../runner/statistics.ts";
import { textTable } from "./text-table.ts";
import { metricText } from "./trend-wording.ts";

export function benchmarksText(results: readonly BenchmarkResult[]): string {
  const rows = results.flatMap(({ id, sizes, costExponent }) =>
    sizes.map(({ n, cpuSeconds, wallSeconds, peakBytes, diagnostics, error }, i) => [
      i === 0 ? id : "",
      String(n),
      ...[cpuSeconds, wallSeconds].map((samples) => metricText("time", median(samples))),
      bytes(peakBytes),
      String(diagnostics.iterations ?? diagnostics.steps ?? ""),
      error === null ? "" : scientific(error),
      i === sizes.length - 1 && costExponent !== null ? `n^${costExponent.toFixed(2)}` : "",
    ]),
  );
  const failures = results.flatMap(({ id, failure }) =>
    failure === undefined ? [] : [`✗ ${id} could not be timed: ${failure}`],
  );
  return [
    textTable({
      head: ["benchmark", "n", "CPU", "wall", "peak memory", "iterations", "error", "cost"],
      rows,
    }),
    ...failures,
  ].join("\n");
}
