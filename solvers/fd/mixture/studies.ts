import { relaxingDiffuseDrop } from "../../../references/phase-field/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { exactStudies } from "./exact.studies.ts";
import { paperStudies } from "./paper.studies.ts";
import { mixture } from "./solver.ts";
import { transportStudies } from "./transport.studies.ts";

export const suite: Suite = {
  studies: [...transportStudies, ...exactStudies, ...paperStudies],
  benchmarks: [{ solver: mixture, case: relaxingDiffuseDrop, n: [24, 48] }],
};
