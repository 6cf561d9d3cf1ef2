import { neutralDropAxisymmetric, taylorSphere } from "../../../references/drops/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { experimentStudies } from "./experiments.studies.ts";
import { freeStudies } from "./free.studies.ts";
import { heldStudies } from "./held.studies.ts";
import { paper } from "./paper.studies.ts";
import { iimAxisymmetric } from "./solver.ts";

export const suite: Suite = {
  paper,
  studies: [...heldStudies, ...freeStudies, ...experimentStudies],
  benchmarks: [
    { solver: iimAxisymmetric, case: taylorSphere, n: [32, 64, 128] },
    { solver: iimAxisymmetric, case: neutralDropAxisymmetric, n: [16, 32] },
  ],
};
