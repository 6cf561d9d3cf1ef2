/** A record read paper by paper: each claim with the studies that ran for it, and the known gaps. */
import { baseId } from "../runner/catalogue.ts";
import { groupBy } from "../runner/group.ts";
import type { PaperEntry } from "../runner/paper.ts";
import type { RunRecord, StudyRecord, Verdict } from "../runner/record.ts";
import { worstOf } from "../runner/summary.ts";

/** Methods that share a paper make one entry. In the order of the authors' names. */
export function byPaper(entries: readonly PaperEntry[]): PaperEntry[] {
  return [...groupBy(entries, (entry) => entry.citation)]
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([citation, parts]) => ({
      citation,
      title: parts[0].title,
      solvers: parts.flatMap((part) => part.solvers),
      reproduced: parts.flatMap((part) => part.reproduced),
      differs: parts.flatMap((part) => part.differs),
      gaps: parts.flatMap((part) => part.gaps),
    }));
}

export interface Claim {
  readonly claim: string;
  readonly ran: readonly StudyRecord[];
  readonly notRun: number;
  /** Undefined while some of its studies have not run, unless another has already missed. */
  readonly verdict?: Verdict;
}

export interface Account extends PaperEntry {
  readonly claims: readonly Claim[];
  /** The studies of its solvers that failed, were inconclusive or met a known gap. */
  readonly open: readonly StudyRecord[];
}

export function accountsOf({ papers = [], studies }: RunRecord): Account[] {
  const byId = new Map(studies.map((study) => [study.id, study]));
  return byPaper(papers).map((paper) => ({
    ...paper,
    claims: paper.reproduced.map(({ claim, studies: ids }) => {
      const ran = ids.flatMap((id) => byId.get(id) ?? []);
      const notRun = ids.length - ran.length;
      const isUndecided = notRun > 0 && ran.every(({ verdict }) => verdict === "pass");
      return {
        claim,
        ran,
        notRun,
        verdict: isUndecided ? undefined : worstOf(ran.map(({ verdict }) => verdict)),
      };
    }),
    open: studies.filter(
      ({ solver, verdict }) => verdict !== "pass" && paper.solvers.includes(baseId(solver)),
    ),
  }));
}
