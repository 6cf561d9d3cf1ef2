/** The order of the families of cases in a run and in its report. */
import type { Study } from "../runner/study.ts";

/** The classical analytic problems. They run first, so that the commonest questions are answered soonest. */
export const LEADING_FAMILIES = ["Taylor drop", "Space charge", "Child-Langmuir", "Debye layer"];
const LAST_FAMILY = "Manufactured";

export function isLeading(study: Study): boolean {
  return LEADING_FAMILIES.includes(study.case.family);
}

function rank(study: Study): number {
  if (isLeading(study)) return LEADING_FAMILIES.indexOf(study.case.family);
  return LEADING_FAMILIES.length + Number(study.case.family === LAST_FAMILY);
}

export function inFamilyOrder<T extends Study>(studies: readonly T[]): T[] {
  return studies.toSorted((a, b) => rank(a) - rank(b));
}
