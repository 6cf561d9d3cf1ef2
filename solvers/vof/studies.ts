import { neutralDropAxisymmetric } from "../../references/drops/cases.ts";
import { boxedDrop } from "../../references/two-fluid/cases.ts";
import type { Suite } from "../../runner/study.ts";
import { chargeStudies } from "./charge.studies.ts";
import { dropStudies } from "./drop.studies.ts";
import { paperStudies } from "./paper.studies.ts";
import { partStudies } from "./parts.studies.ts";
import { vof } from "./solver.ts";

export const suite: Suite = {
  studies: [...chargeStudies, ...partStudies, ...dropStudies, ...paperStudies],
  benchmarks: [
    { solver: vof, case: neutralDropAxisymmetric, n: [8, 16] },
    { solver: vof, case: boxedDrop, n: [64, 128] },
  ],
};
