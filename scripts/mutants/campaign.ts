/** One solver's part: run its quick studies as they are, then with each fault in turn. */
import { InputError } from "../../problems/errors.ts";
import { isScheme, whileFaulty } from "./copy.ts";
import { kernelsOf, readMapped } from "./coverage.ts";
import { type Fault, faultsIn } from "./faults.ts";
import { larger, largestMove, NO_MOVE } from "./results.ts";
import { type Finding, trial } from "./trial.ts";

/** Ends a sound run that hangs. */
const SOUND_SECONDS = 3600;
/** A faulty run is out of time at this many times the sound one, which tracing slows, plus these seconds. */
const PATIENCE = { times: 3, seconds: 10 };

/** A fault, and the studies that were seen to execute it. */
export interface Candidate extends Fault {
  readonly studies: readonly Finding[];
}

export const EFFECTS = ["red", "survived", "slight", "unchanged"] as const;

export interface Outcome {
  readonly solver: string;
  readonly fault: string;
  readonly kind: Fault["kind"];
  readonly change: string;
  readonly effect: (typeof EFFECTS)[number];
  /** The study that turned red, or else the one that moved most. */
  readonly study: string;
  /** Its failure's code, or else the quantity that moved most. */
  readonly detail: string;
  /** For a fault that is not red: the move over the most that counts as slight. */
  readonly move: number;
}

/** The findings of the sound solver, cheapest first. */
export async function runSound(root: string, studies: readonly string[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for await (const finding of trial(root, { studies: [...studies], traced: true, cpuSeconds: SOUND_SECONDS }))
    findings.push(finding);
  return findings.sort((a, b) => a.cpuSeconds - b.cpuSeconds);
}

/** A study that is red already would seem to catch every fault. */
export function requirePassing(sound: readonly Finding[]): void {
  const missed = sound.find(({ verdict }) => verdict === "fail" || verdict === "inconclusive");
  if (missed !== undefined)
    throw new InputError(
      `With no fault made, ${missed.study} has the verdict ${missed.verdict} (${missed.code}). Make it pass first.`,
    );
}

/** Faults in code that the studies execute. Code that controls alone reach is wrong already. */
export function candidatesOf(root: string, findings: readonly Finding[]): Candidate[] {
  const studies = findings.filter(({ isControl }) => !isControl);
  const paths = new Set(studies.flatMap(({ trace }) => Object.keys(trace)).filter(isScheme));
  const candidates = new Map<string, Candidate>();
  for (const source of [...paths].map((path) => readMapped(root, path))) {
    for (const fault of faultsIn(source)) {
      const isConstant = findings.some(({ loading }) => source.ran(loading, fault.start));
      const executing = isConstant ? studies : studies.filter(({ trace }) => source.ran(trace, fault.start));
      if (executing.length > 0) candidates.set(fault.id, { ...fault, studies: executing });
    }
    for (const fault of kernelsOf(root, source).flatMap(faultsIn))
      candidates.set(fault.id, { ...fault, studies });
  }
  return [...candidates.values()];
}

type Judged = Pick<Outcome, "effect" | "study" | "detail" | "move">;

/** The studies seen to execute the fault go first. All must run, since V8 may not count calls of optimised code. */
async function judge(root: string, { studies }: Candidate, sound: readonly Finding[]): Promise<Judged> {
  const ordered = [...new Set([...studies, ...sound])];
  const soundSeconds = sound.reduce((sum, { cpuSeconds }) => sum + cpuSeconds, 0);
  const cpuSeconds = PATIENCE.times * soundSeconds + PATIENCE.seconds;
  let [move, movedIn, done] = [NO_MOVE, "", 0];
  for await (const finding of trial(root, {
    studies: ordered.map(({ study }) => study),
    traced: false,
    cpuSeconds,
  })) {
    const { study, verdict, code, results, isControl } = finding;
    if (verdict === "fail") return { effect: "red", study, detail: code, move: 0 };
    const doubt =
      verdict === "inconclusive" ? { quantity: "the verdict (inconclusive)", size: Infinity } : NO_MOVE;
    const own = isControl ? NO_MOVE : larger(doubt, largestMove(ordered[done].results, results));
    if (own.size > move.size) [move, movedIn] = [own, study];
    done++;
  }
  const effect = move.size > 1 ? "survived" : move.size > 0 ? "slight" : "unchanged";
  return { effect, study: movedIn, detail: move.quantity, move: move.size };
}

/** Undefined if the fault does not compile. */
export async function tryFault(
  root: string,
  solver: string,
  candidate: Candidate,
  sound: readonly Finding[],
): Promise<Outcome | undefined> {
  const judged = await whileFaulty(root, candidate, () => judge(root, candidate, sound));
  return judged && { solver, fault: candidate.id, kind: candidate.kind, change: candidate.change, ...judged };
}

export function changesAnswer({ effect }: Outcome): boolean {
  return effect === "red" || effect === "survived";
}
