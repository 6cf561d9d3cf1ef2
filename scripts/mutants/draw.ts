/** The order in which a seed draws a solver's faults. */
import { digest } from "../../runner/provenance.ts";
import { type Fault, KINDS } from "./faults.ts";

/** Faults in the shared numerics outnumber a method's own and are easier to catch, so they get one turn in this many. */
const SHARED_TURN = 7;

function isShared({ path }: Fault): boolean {
  return path.startsWith("solvers/numerics/");
}

/** The kinds take turns. Within a kind every fault is as likely, and keeps its rank when other files change. */
export function* draw<T extends Fault>(faults: readonly T[], seed: string): Generator<T> {
  const ranked = faults
    .map((fault) => ({ fault, rank: digest(`${seed} ${fault.id}`) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ fault }) => fault);
  const firstKind = Number.parseInt(digest(seed).slice(0, 2), 16);
  for (let turn = 1; ranked.length > 0; turn++) {
    const kind = KINDS[(firstKind + turn) % KINDS.length];
    const isDue = (fault: Fault): boolean =>
      fault.kind === kind && isShared(fault) === (turn % SHARED_TURN === 0);
    const due = ranked.findIndex(isDue);
    if (due >= 0) yield ranked.splice(due, 1)[0];
  }
}
