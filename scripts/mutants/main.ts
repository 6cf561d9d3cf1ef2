/** `npm run mutants`: do the quick studies notice faults in the solvers? docs/mutants.md gives the method. */
import { availableParallelism } from "node:os";
import { Command, CommanderError } from "commander";
import { InputError, messageOf } from "../../problems/errors.ts";
import { baseId, findById, isOrVaries } from "../../runner/catalogue.ts";
import { isWithinTier, type Tier } from "../../runner/study.ts";
import {
  jobsOption,
  jsonOption,
  listOption,
  positiveInteger,
  solverFilter,
  tierOption,
} from "../arguments.ts";
import { loadListing } from "../catalogue.ts";
import { EXIT, printResult } from "../output.ts";
import { candidatesOf, changesAnswer, type Outcome, requirePassing, runSound, tryFault } from "./campaign.ts";
import { isScheme, makeCopies, solverFiles } from "./copy.ts";
import { draw } from "./draw.ts";
import { outcomesText, rateOf, unexecutedText } from "./summary.ts";
import type { Finding, Trace } from "./trial.ts";
import { type Unexecuted, unexecutedIn } from "./unexecuted.ts";

const TARGET_RATE = 0.95;

interface Flags {
  readonly seed: string;
  readonly count: number;
  readonly solver?: string[];
  readonly fault?: string[];
  readonly unexecuted?: boolean;
  readonly tier: Tier;
  readonly jobs?: number;
  readonly json?: boolean;
}

/** The ids of each solver's studies, its variants' included. */
async function studiesBySolver({ solver: given, tier }: Flags): Promise<Map<string, string[]>> {
  const { solvers, studies } = await loadListing();
  const ids = given?.map((id) => findById(solvers, id, "solver").id) ?? solvers.map(({ id }) => baseId(id));
  const within = studies.filter((study) => isWithinTier(study.tier, tier));
  return new Map(
    ids.map((id) => [id, within.filter(({ solver }) => isOrVaries(solver, id)).map((study) => study.id)]),
  );
}

async function tryFaults(
  root: string,
  solver: string,
  sound: readonly Finding[],
  flags: Flags,
): Promise<Outcome[]> {
  requirePassing(sound);
  const { fault: named, seed, count } = flags;
  const candidates = candidatesOf(root, sound);
  const chosen =
    named === undefined
      ? draw(candidates, `${seed} ${solver}`)
      : candidates.filter(({ id }) => named.includes(id));
  const outcomes: Outcome[] = [];
  for (const candidate of chosen) {
    const outcome = await tryFault(root, solver, candidate, sound);
    if (outcome === undefined) continue;
    console.error(`${outcome.effect} ${outcome.fault}`);
    outcomes.push(outcome);
    if (named === undefined && outcomes.filter(changesAnswer).length === count) break;
  }
  return outcomes;
}

/** Shared code can be called unexecuted only once every solver has run, so a selection lists its own folders alone. */
function unexecutedBy(root: string, traces: readonly Trace[], isSelection: boolean): Unexecuted[] {
  const loaded = new Set(traces.flatMap((trace) => Object.keys(trace)));
  return solverFiles(root)
    .filter((path) => isScheme(path) && !path.endsWith(".as.ts"))
    .filter((path) => !isSelection || (loaded.has(path) && !path.startsWith("solvers/numerics/")))
    .flatMap((path) => unexecutedIn(root, path, traces));
}

async function run(flags: Flags): Promise<void> {
  if (flags.tier !== "quick" && !flags.unexecuted)
    throw new InputError("--tier goes with --unexecuted. Faults are always tried on the quick studies.");
  const studies = await studiesBySolver(flags);
  const roots = await makeCopies(Math.min(flags.jobs ?? availableParallelism(), studies.size));
  const traces: Trace[] = [];
  const found = new Map<string, Outcome[]>();
  const waiting = studies.entries();
  await Promise.all(
    roots.map(async (root) => {
      for (const [solver, ids] of waiting) {
        console.error(`${solver}…`);
        const sound = await runSound(root, ids);
        traces.push(...sound.flatMap(({ trace, loading }) => [trace, loading]));
        if (!flags.unexecuted) found.set(solver, await tryFaults(root, solver, sound, flags));
      }
    }),
  );

  const outcomes = [...studies.keys()].flatMap((solver) => found.get(solver) ?? []);
  const lost = flags.fault?.find((id) => !outcomes.some(({ fault }) => fault === id));
  if (lost !== undefined)
    throw new InputError(
      `These solvers' studies execute no fault "${lost}". Give an id as printed, with its file unchanged since.`,
    );
  const unexecuted = unexecutedBy(roots[0], traces, flags.solver !== undefined);
  const rate = rateOf(outcomes);
  printResult(flags.json, { seed: flags.seed, rate, outcomes, unexecuted }, () =>
    [unexecutedText(unexecuted, flags.tier), flags.unexecuted ? [] : outcomesText(outcomes)]
      .flat()
      .join("\n\n"),
  );
  if (rate < TARGET_RATE) process.exitCode = EXIT.failed;
}

const program = new Command("mutants")
  .description("Makes faults in a copy of the solvers, and counts how many turn a quick study red.")
  .option("--seed <text>", "chooses the faults", "1")
  .option("--count <faults>", "answer-changing faults per solver", positiveInteger("--count"), 10)
  .addOption(solverFilter())
  .addOption(listOption("--fault <id>", "only this fault, as printed (repeatable; give --solver too)"))
  .option("--unexecuted", "make no faults; only list the solver code that no study of --tier executes")
  .addOption(tierOption())
  .addOption(jobsOption())
  .addOption(jsonOption())
  .exitOverride();

try {
  await run(program.parse().opts<Flags>());
} catch (error) {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? EXIT.passed : EXIT.badInput);
  console.error(`error: ${messageOf(error)}`);
  process.exit(error instanceof InputError ? EXIT.badInput : EXIT.failed);
}
