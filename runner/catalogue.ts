/** Everything that is registered, and look-up by id. */
import type { Case } from "../problems/case.ts";
import { InputError } from "../problems/errors.ts";
import { suggestion } from "../problems/settings.ts";
import type { Solver } from "../problems/solver.ts";
import { groupBy } from "./group.ts";
import type { PaperEntry } from "./paper.ts";
import { type Benchmark, defineStudy, idOf, type Study, type Suite } from "./study.ts";

export interface Catalogue {
  readonly solvers: readonly Solver[];
  readonly cases: readonly Case[];
  readonly studies: readonly Study[];
  readonly benchmarks: readonly Benchmark[];
  readonly papers: readonly PaperEntry[];
}

export type Entries = Pick<Catalogue, "solvers" | "cases">;

function distinct<T extends { readonly id: string }>(items: readonly T[], noun: string): T[] {
  const unique = [...new Set(items)];
  const ids = new Set<string>();
  for (const { id } of unique) {
    if (ids.has(id)) throw new InputError(`Two ${noun} share the id "${id}". Give one another id or label.`);
    ids.add(id);
  }
  return unique;
}

/** A solver's id without its variant. */
export function baseId(id: string): string {
  return id.split("/")[0];
}

function paperEntries({ paper, studies }: Suite): PaperEntry[] {
  if (paper === undefined) return [];
  const solvers = [...new Set(studies.map(({ solver }) => baseId(solver.id)))];
  const declared = studies.flatMap((study) =>
    study.checks.flatMap(({ gap }) => (gap ? [{ id: idOf(study), ...gap }] : [])),
  );
  const gaps = [...groupBy(declared, ({ reason }) => reason)].map(([reason, own]) => ({
    reason,
    studies: [...new Set(own.map(({ id }) => id))],
  }));
  return [{ ...paper, solvers, gaps }];
}

/** Solvers and cases enter with the studies that use them; `others` adds those that none does. */
export function buildCatalogue(suites: readonly Suite[], others: Partial<Entries> = {}): Catalogue {
  const studies = suites.flatMap((suite) => suite.studies).map(defineStudy);
  const benchmarks = suites.flatMap((suite) => suite.benchmarks);
  const entries = [...studies, ...benchmarks];
  return {
    solvers: distinct([...entries.map((entry) => entry.solver), ...(others.solvers ?? [])], "solvers"),
    cases: distinct([...(others.cases ?? []), ...entries.map((entry) => entry.case)], "cases"),
    studies: distinct(studies, "studies"),
    benchmarks,
    papers: suites.flatMap(paperEntries),
  };
}

/** A catalogue as plain data. */
export interface Listing {
  readonly solvers: readonly Pick<Solver, "id" | "title" | "citation">[];
  readonly cases: readonly Pick<Case, "id" | "title" | "family" | "citation">[];
  readonly studies: readonly (Pick<Study, "id" | "tier"> & {
    solver: string;
    case: string;
    control: boolean;
  })[];
  readonly benchmarks: readonly { id: string; n: readonly number[] }[];
}

export function listingOf({ solvers, cases, studies, benchmarks }: Catalogue): Listing {
  return {
    solvers: solvers.map(({ id, title, citation }) => ({ id, title, citation })),
    cases: cases.map(({ id, title, family, citation }) => ({ id, title, family, citation })),
    studies: studies.map((study) => ({
      id: study.id,
      solver: study.solver.id,
      case: study.case.id,
      tier: study.tier,
      control: study.control !== undefined,
    })),
    benchmarks: benchmarks.map((benchmark) => ({ id: idOf(benchmark), n: benchmark.n })),
  };
}

/** Whether `id` is `base` or one of its variants. */
export function isOrVaries(id: string, base: string): boolean {
  return `${id}/`.startsWith(`${base}/`);
}

export function findById<T extends { readonly id: string }>(
  items: readonly T[],
  id: string,
  noun: string,
): T {
  const found = items.find((item) => item.id === id);
  if (found !== undefined) return found;
  const ids = items.map((item) => item.id);
  throw new InputError(
    `There is no ${noun} "${id}".${suggestion(id, ids)} "ehd-verify list" shows them all.`,
  );
}
