/** `solve`: one solve, at any parameters, with or without a reference. */
import type { Command } from "commander";
import { jsonOption, positiveInteger, setOption, solverOption } from "../arguments.ts";
import type { SolveFlags } from "../single-solve.ts";

export function register(program: Command): void {
  program
    .command("solve")
    .description("solve one case once, at any parameters")
    .argument("<solver>")
    .argument("<case>")
    .requiredOption("--n <n>", "resolution; for a drop, cells per radius or elements", positiveInteger("--n"))
    .option("--steps <count>", "time steps (default: tied to n)", positiveInteger("--steps"))
    .addOption(setOption())
    .addOption(solverOption())
    .option("--csv <file>", "write the fields as a table")
    .option("--vtk <file>", "write the fields as a legacy VTK file")
    .addOption(jsonOption())
    .action(async (solver: string, source: string, flags: SolveFlags) => {
      const { solveAndPrint } = await import("../single-solve.ts");
      await solveAndPrint(solver, source, flags);
    });
}
