import { neutralDropAxisymmetric } from "../../references/drops/cases.ts";
import { boxedDrop } from "../../references/two-fluid/cases.ts";
import type { Suite } from "../../runner/study.ts";
import { boxedStudies } from "./boxed.studies.ts";
import { chargeStudies } from "./charge.studies.ts";
import { dropStudies } from "./drop.studies.ts";
import { paper } from "./paper.studies.ts";
import { partStudies } from "./parts.studies.ts";
import { vof } from "./solver.ts";

export const suite: Suite = {
  studies: [...chargeStudies, ...partStudies, ...dropStudies, ...boxedStudies],
  benchmarks: [
    { solver: vof, case: neutralDropAxisymmetric, n: [8, 16] },
    { solver: vof, case: boxedDrop, n: [64, 128] },
  ],
  paper,
};
