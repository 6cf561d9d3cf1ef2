import { depDrop, ewodDrop } from "../../references/actuation/cases.ts";
import { immersedCircle, immersedCircleHeat } from "../../references/immersed/cases.ts";
import { heatedSlug } from "../../references/slug/cases.ts";
import type { Suite } from "../../runner/study.ts";
import { fieldStudies } from "./field.studies.ts";
import { immersedStudies } from "./immersed.studies.ts";
import { paper } from "./paper.studies.ts";
import { slugStudies } from "./slug.studies.ts";
import { ibpmEwod } from "./solver.ts";

export const suite: Suite = {
  studies: [...immersedStudies, ...fieldStudies, ...slugStudies],
  benchmarks: [
    { solver: ibpmEwod, case: immersedCircle, n: [160, 320] },
    { solver: ibpmEwod, case: immersedCircleHeat, n: [80, 160] },
    { solver: ibpmEwod, case: depDrop, n: [8, 16] },
    { solver: ibpmEwod, case: ewodDrop, n: [8, 16] },
    { solver: ibpmEwod, case: heatedSlug, parameters: { Re: 40, Pe: 40 }, n: [24, 36] },
  ],
  paper,
};
