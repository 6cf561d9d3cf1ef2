import { relaxingDiffuseDrop } from "../../../references/phase-field/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { exactStudies } from "./exact.studies.ts";
import { flowStudies } from "./flows.studies.ts";
import { paper } from "./paper.studies.ts";
import { mixture } from "./solver.ts";
import { transportStudies } from "./transport.studies.ts";

export const suite: Suite = {
  studies: [...transportStudies, ...exactStudies, ...flowStudies],
  benchmarks: [{ solver: mixture, case: relaxingDiffuseDrop, n: [24, 48] }],
  paper,
};
