import { mmsScreenedPotential } from "../../../mms/cases/electrowetting.ts";
import { dropInVapour } from "../../../references/electrowetting/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { dropStudies } from "./drop.studies.ts";
import { paper } from "./paper.studies.ts";
import { potentialStudies } from "./potential.studies.ts";
import { lbmElectrowetting as solver } from "./solver.ts";

export const suite: Suite = {
  studies: [...potentialStudies, ...dropStudies],
  benchmarks: [
    { solver, case: dropInVapour, parameters: { radius: 4 }, n: [32, 48] },
    { solver, case: mmsScreenedPotential, n: [64, 128] },
  ],
  paper,
};
