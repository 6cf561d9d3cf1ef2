import { movingGaussians } from "../../../references/ionic/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { exactStudies } from "./exact.studies.ts";
import { layerStudies } from "./layer.studies.ts";
import { paperStudies } from "./paper.studies.ts";
import { ionicFieldFv as solver } from "./solver.ts";

export const suite: Suite = {
  studies: [...exactStudies, ...layerStudies, ...paperStudies],
  benchmarks: [
    { solver, case: movingGaussians, n: [256, 512] },
    { solver, case: movingGaussians, label: "plane", parameters: { dimensions: 2 }, n: [32, 64] },
  ],
};
