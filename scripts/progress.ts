/** Progress on standard error: a bar with an estimate on a terminal, and plain lines elsewhere. */
import { verdictLabel } from "../reports/wording.ts";
import { duration } from "../runner/format.ts";
import { studyCpuSeconds } from "../runner/summary.ts";
import type { RunObserver } from "../runner/run.ts";

const BAR_WIDTH = 24;
const REDRAW_MS = 250;

type Stream = Pick<NodeJS.WriteStream, "isTTY" | "columns"> & { write(text: string): unknown };

/** `costs` holds each study's expected cost, in any one unit. */
export function showProgress(
  costs: ReadonlyMap<string, number>,
  stream: Stream = process.stderr,
): RunObserver & { end(): void } {
  const total = [...costs.values()].reduce((sum, cost) => sum + cost, 0);
  const start = performance.now();
  const running = new Set<string>();
  let count = 0;
  let spent = 0;

  function draw(): void {
    const share = total > 0 ? spent / total : 0;
    const filled = Math.round(share * BAR_WIDTH);
    const elapsed = (performance.now() - start) / 1000;
    const estimate =
      share > 0 ? `about ${duration(Math.max(1, elapsed / share - elapsed))} left` : "starting";
    const bar = "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled);
    const line = `${bar} ${count}/${costs.size}  ${estimate}  ${[...running].join(", ")}`;
    stream.write(`\r\x1b[K${line.slice(0, (stream.columns || 80) - 1)}`);
  }
  const timer = stream.isTTY ? setInterval(draw, REDRAW_MS).unref() : undefined;

  return {
    started: (id) => void running.add(id),
    finished(study) {
      running.delete(study.id);
      count++;
      spent += costs.get(study.id) ?? 0;
      if (stream.isTTY) draw();
      else
        stream.write(
          `[${count}/${costs.size}] ${verdictLabel(study)} ${study.id} (${duration(studyCpuSeconds(study))})\n`,
        );
    },
    end() {
      clearInterval(timer);
      if (stream.isTTY) stream.write("\r\x1b[K");
    },
  };
}
