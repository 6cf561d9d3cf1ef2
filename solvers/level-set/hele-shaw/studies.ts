import { heleShawMode, heleShawTranslation } from "../../../references/hele-shaw/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { fissionStudies } from "./fission.studies.ts";
import { motionStudies } from "./motion.studies.ts";
import { paper } from "./paper.studies.ts";
import { pressureStudies } from "./pressure.studies.ts";
import { heleShawEwod, heleShawImmersed } from "./solver.ts";

export const suite: Suite = {
  studies: [...pressureStudies, ...motionStudies, ...fissionStudies],
  benchmarks: [
    { solver: heleShawEwod, case: heleShawMode, n: [128, 512] },
    { solver: heleShawEwod, case: heleShawTranslation, n: [32, 48] },
    { solver: heleShawImmersed, case: heleShawTranslation, n: [32, 48] },
  ],
  paper,
};
