/** What the command line costs beside the solvers. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { duration } from "../../../runner/format.ts";
import { recordSchema } from "../../../runner/record.ts";
import { studyCpuSeconds } from "../../../runner/summary.ts";
import { medianOf, runNode, scriptPath, type Target } from "./target.ts";

const ANSWER_SECONDS = 0.3;
const OVERHEAD_PERCENT = 5;

function startUp(command: string): Target {
  const name = `Start-up: ${command}`;
  const measure: Target["measure"] = (folder) => {
    writeFileSync(join(folder, "errors.csv"), "h,error\n0.4,0.16\n0.2,0.04\n0.1,0.01\n");
    const time = medianOf(() => runNode([scriptPath("cli"), ...command.split(" ")], folder).cpuSeconds);
    const bare = medianOf(() => runNode(["-e", ""], folder).cpuSeconds);
    const measured = `${duration(time)} (Node alone ${duration(bare)})`;
    return [{ name, measured, limit: duration(ANSWER_SECONDS), isMet: time <= ANSWER_SECONDS }];
  };
  return { name, measure };
}

/**
 * The CPU time of `verify` outside the solves and the cases' own computing: start-up, exact fields at the sample
 * points, norms, pictures, verdicts and the record.
 */
function overhead(selection: string): Target {
  const name = `Overhead: verify ${selection}`;
  const measure: Target["measure"] = (folder) => {
    const args = `verify ${selection} --jobs 1 --no-report --json`.split(" ");
    const { stdout, cpuSeconds } = runNode([scriptPath("cli"), ...args], folder);
    const { studies } = recordSchema.parse(JSON.parse(stdout));
    const solving = studies.reduce((sum, study) => sum + studyCpuSeconds(study), 0);
    const levels = studies.flatMap((study) => study.levels);
    const posing = levels.reduce((sum, level) => sum + (level.caseSeconds ?? 0), 0);
    const rest = cpuSeconds - solving - posing;
    const percent = (100 * rest) / solving;
    const measured = `${duration(rest)} on ${duration(solving)}, ${percent.toFixed(1)}% (cases ${duration(posing)})`;
    return [{ name, measured, limit: `${OVERHEAD_PERCENT}%`, isMet: percent <= OVERHEAD_PERCENT }];
  };
  return { name, measure };
}

export const COMMAND_TARGETS: readonly Target[] = [
  ...["--help", "list", "exact taylor-sphere", "analyze errors.csv --expect 2"].map(startUp),
  overhead("--solver bim-axisymmetric"),
  overhead("--solver bim-axisymmetric --tier full"),
];
