import { movingGaussians } from "../../../references/ionic/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { exactStudies } from "./exact.studies.ts";
import { exampleStudies } from "./examples.studies.ts";
import { layerStudies } from "./layer.studies.ts";
import { paper } from "./paper.studies.ts";
import { ionicFieldFv as solver } from "./solver.ts";

export const suite: Suite = {
  studies: [...exactStudies, ...layerStudies, ...exampleStudies],
  paper,
  benchmarks: [
    { solver, case: movingGaussians, n: [256, 512] },
    { solver, case: movingGaussians, label: "plane", parameters: { dimensions: 2 }, n: [32, 64] },
  ],
};
