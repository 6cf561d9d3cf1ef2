/** The steps of `solve`. */
import { InputError, SolveStopped } from "../problems/errors.ts";
import type { Settings } from "../problems/settings.ts";
import type { Solution } from "../problems/solution.ts";
import { solutionCsv } from "../reports/export/csv.ts";
import { pointSets } from "../reports/export/point-sets.ts";
import { pointSetVtk, surfaceVtk } from "../reports/export/vtk.ts";
import { textTable } from "../reports/text-table.ts";
import { findById } from "../runner/catalogue.ts";
import { writeAtomically } from "../runner/files.ts";
import { duration, scientific } from "../runner/format.ts";
import { measureLevel } from "../runner/measure.ts";
import { problemOf } from "../runner/posing.ts";
import type { Level } from "../runner/record.ts";
import { admit, firstNonFinite, solveOnce } from "../runner/solve-once.ts";
import { loadEntries } from "./catalogue.ts";
import { EXIT, printResult } from "./output.ts";

export interface SolveFlags {
  readonly n: number;
  readonly steps?: number;
  readonly set?: Settings;
  readonly option?: Settings;
  readonly csv?: string;
  readonly vtk?: string;
  readonly json?: boolean;
}

function levelText({ values, exactValues, errors, diagnostics, outcomes, cpuSeconds }: Level): string {
  const scalars = Object.entries({ ...values, ...outcomes, ...diagnostics }).map(([name, value]) => [
    name,
    String(value),
    name in exactValues ? `exact ${exactValues[name]}, off by ${scientific(errors[name].max)}` : "",
  ]);
  const fields = Object.entries(errors)
    .filter(([name]) => !(name in exactValues))
    .map(([name, { l1, l2, max }]) => [name, ...[l1, l2, max].map(scientific)]);
  const sections = [textTable({ head: [], rows: [...scalars, ["CPU", duration(cpuSeconds), ""]] })];
  if (fields.length > 0) sections.push(textTable({ head: ["error in", "l1", "l2", "max"], rows: fields }));
  return sections.join("\n\n");
}

function exportFields(solution: Solution, coordinates: readonly string[], { csv, vtk }: SolveFlags): void {
  if (csv === undefined && vtk === undefined) return;
  const fields = { ...solution.illustrations?.("whole"), ...solution.fields };
  if (Object.keys(fields).length === 0)
    throw new InputError("This solve has no fields to write; leave out --csv and --vtk.");
  if (csv !== undefined) writeAtomically(csv, solutionCsv(fields, coordinates));
  if (vtk === undefined) return;
  const [main, ...others] = pointSets(fields);
  writeAtomically(vtk, pointSetVtk(main, solution.outlines ?? []));
  const beside = (name: string): string => `${vtk.replace(/\.vtk$/i, "")}.${name.replace(/\W/g, "_")}.vtk`;
  if (solution.surface !== undefined) {
    writeAtomically(beside("surface"), surfaceVtk(solution.surface()));
    console.error(`The interface is written to ${beside("surface")}`);
  }
  for (const set of others) {
    const names = [...set.fields.keys()];
    const path = beside(names[0]);
    writeAtomically(path, pointSetVtk(set, []));
    console.error(`Sampled at other points, and written to ${path}: ${names.join(", ")}`);
  }
}

export async function solveAndPrint(solverId: string, caseId: string, flags: SolveFlags): Promise<void> {
  const catalogue = await loadEntries(solverId, caseId);
  const solver = findById(catalogue.solvers, solverId, "solver");
  const source = findById(catalogue.cases, caseId, "case");
  const instance = source.at(flags.set);
  const options = solver.configure(flags.option);
  const problem = problemOf(source, instance);
  const rung = { n: flags.n, steps: flags.steps, h: 1 / flags.n };
  admit(solver, problem, rung.n, options);
  const reference = instance.reference();

  try {
    const solved = await solveOnce(solver, problem, rung, options);
    const broken = firstNonFinite(solved.solution);
    if (broken !== undefined) throw new SolveStopped("diverged", `"${broken}" is not finite.`);
    const { level } = measureLevel(rung, solved, { instance, problem, reference });
    const { values, exactValues, errors, diagnostics, outcomes, cpuSeconds } = level;
    const document = { status: "completed", values, cpuSeconds, exactValues, errors, diagnostics, outcomes };
    printResult(flags.json, document, () => levelText(level));
    exportFields(solved.solution, reference.coordinates, flags);
  } catch (error) {
    if (!(error instanceof SolveStopped)) throw error;
    const { status, message: reason } = error;
    printResult(flags.json, { status, reason, values: {} }, () => `${status}: ${reason}`);
    process.exitCode = status === "no-solution" ? EXIT.badInput : EXIT.failed;
  }
}
