/** Makes a solver of any executable. docs/your-solver.md gives the protocol. */
import { closeSync, existsSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { z } from "zod";
import type { Case } from "../../problems/case.ts";
import { InputError, messageOf } from "../../problems/errors.ts";
import type { ManufacturedProblem } from "../../problems/kinds/manufactured.ts";
import type { Problem } from "../../problems/problem.ts";
import type { Solution } from "../../problems/solution.ts";
import { defineSolver, type Method, type Resolution, type Solver } from "../../problems/solver.ts";
import { toJson } from "../json.ts";
import { type Posing, posingOf } from "../posing.ts";
import { readTable } from "../tables/read.ts";
import { runProgram, withStderr } from "./process.ts";
import { solutionFromTable } from "./solution.ts";

const EXTENSIONS = { c: "c", fortran: "f90", python: "py", julia: "jl", matlab: "m", typescript: "ts" };

export const programSchema = z.strictObject({
  id: z.string().regex(/^\w[\w.-]*(\/[\w.-]+)?$/, "an id has letters, digits, dots and dashes only"),
  title: z.string().optional(),
  command: z
    .array(
      z.string(),
      'a command is a list of words, such as ["python3", "solve.py", "{n}"], since no shell is used',
    )
    .min(1),
  /** For a manufactured case, the language of the file `{sources}`. */
  emit: z.enum(["c", "fortran", "python", "julia", "matlab", "typescript"]).optional(),
  /** The files that its results depend on, for `--changed`. */
  inputs: z.array(z.string()).optional(),
  columns: z.union([z.array(z.string()), z.record(z.string(), z.string())]).optional(),
  values: z.array(z.string()).default([]),
  delimiter: z.enum(["comma", "semicolon", "tab", "space", "bar"]).optional(),
  decimal: z.enum(["point", "comma"]).optional(),
  /** For each solve. */
  timeoutSeconds: z.number().positive().max(1e6).default(600),
});

type Program = z.output<typeof programSchema>;

/** Replaces each {name}, once, so that a value stays text whatever it holds. {{name}} is a literal {name}. */
function expand(word: string, known: ReadonlyMap<string, string>): string {
  return word.replace(/\{(\{\w+\})\}|\{(\w+)\}/g, (_match, literal?: string, name = "") => {
    const value = literal ?? known.get(name as string);
    if (value !== undefined) return value;
    throw new InputError(
      `The command has {${name}}, which has no value here. These have: ${[...known.keys()].join(", ")}.`,
    );
  });
}

/** Writes the program's input, and returns what each placeholder stands for. */
function prepare(
  program: Program,
  problem: Problem,
  { caseId, instance }: Posing,
  { n, steps }: Resolution,
  workdir: string,
): Map<string, string> {
  const { parameters } = instance;
  const paths = { workdir, input: join(workdir, "input.json"), output: join(workdir, "output.csv") };
  writeFileSync(paths.input, toJson({ case: caseId, n, steps, parameters, problem }));
  const entries = Object.entries({ ...parameters, ...paths, case: caseId, n, steps });
  const known = new Map(
    entries.flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)] as const])),
  );
  if (program.emit !== undefined && problem.kind === "manufactured") {
    const path = join(workdir, `sources.${EXTENSIONS[program.emit]}`);
    writeFileSync(path, (problem as ManufacturedProblem).code(program.emit));
    known.set("sources", path);
  }
  return known;
}

async function solveIn(
  workdir: string,
  program: Program,
  folder: string,
  problem: Problem,
  resolution: Resolution,
): Promise<Solution> {
  const posing = posingOf(problem);
  if (posing === undefined)
    throw new Error("an outside program takes only problems that the runner has posed");
  const known = prepare(program, problem, posing, resolution, workdir);
  const command = program.command.map((word) => expand(word, known));
  const [output, printed] = [known.get("output") ?? "", join(workdir, "stdout")];
  const environment = {
    EHD_N: String(resolution.n),
    EHD_INPUT: known.get("input") ?? "",
    EHD_OUTPUT: output,
  };
  const stdout = openSync(printed, "w");
  const usage = await runProgram({
    command,
    folder,
    environment,
    stdout,
    timeoutSeconds: program.timeoutSeconds,
  }).finally(() => closeSync(stdout));

  try {
    const hasFile = existsSync(output);
    if (!hasFile && program.command.some((word) => word.includes("{output}")))
      throw new Error("it wrote no file at {output}");
    const options = {
      delimiter: program.delimiter,
      decimal: program.decimal && (program.decimal === "comma" ? ("," as const) : ("." as const)),
    };
    const table = await readTable(
      hasFile ? output : printed,
      options,
      hasFile ? "its table" : "its standard output",
    );
    const solution = solutionFromTable(table, {
      ...program,
      coordinates: posing.instance.reference().coordinates,
    });
    return { ...solution, usage: { cpuSeconds: usage.cpuSeconds, peakBytes: usage.peakBytes } };
  } catch (error) {
    throw new Error(
      withStderr(`"${command[0]}" ran, but: ${messageOf(error).replace(/\.$/, "")}`, usage.stderr),
    );
  }
}

/** `folder` is where the command runs; `cases` are those that it has studies on. */
export function programSolver(
  program: Program,
  folder: string,
  cases: readonly Case[],
  levels: readonly number[],
): Solver {
  const ids = cases.map(({ id }) => id);
  const methodOf = (kind: string): Method => ({
    kind,
    minimumN: 1,
    levels,
    memory: () => 0,
    unsupported: (problem) =>
      ids.includes(posingOf(problem)?.caseId ?? "")
        ? undefined
        : `its config registers it for ${ids.join(", ")} only`,
    async solve(problem, resolution) {
      const workdir = mkdtempSync(join(tmpdir(), "ehd-solve-"));
      const clean = (): void => rmSync(workdir, { recursive: true, force: true, maxRetries: 3 });
      process.on("exit", clean);
      try {
        return await solveIn(workdir, program, resolve(folder), problem, resolution);
      } finally {
        process.off("exit", clean);
        clean();
      }
    },
  });
  return defineSolver({
    id: program.id,
    title: program.title ?? program.id,
    citation: "an outside program",
    summary: `Runs: ${program.command.join(" ")}`,
    methods: [...new Set(cases.map((source) => source.at().problem().kind))].map(methodOf),
  });
}
