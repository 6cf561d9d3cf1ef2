import { mmsDielectricMixture } from "../../../mms/cases/dielectric.ts";
import { neutralDropPlanar, taylorCylinder, taylorCylinderField } from "../../../references/drops/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { deformingStudies } from "./deforming.studies.ts";
import { dropStudies } from "./drop.studies.ts";
import { fluidStudies } from "./fluids.studies.ts";
import { paper } from "./paper.studies.ts";
import { potentialStudies } from "./potential.studies.ts";
import { lbmDielectric, lbmDielectricScalar } from "./solver.ts";

export const suite: Suite = {
  studies: [...potentialStudies, ...dropStudies, ...deformingStudies, ...fluidStudies],
  benchmarks: [
    { solver: lbmDielectric, case: taylorCylinderField, n: [16, 32] },
    { solver: lbmDielectric, case: taylorCylinder, n: [12, 18] },
    { solver: lbmDielectric, case: neutralDropPlanar, n: [8, 16] },
    {
      solver: lbmDielectric,
      case: mmsDielectricMixture,
      label: "d3q15",
      parameters: { dimension: 3 },
      n: [12, 18],
    },
    { solver: lbmDielectricScalar, case: taylorCylinderField, n: [16, 32] },
  ],
  paper,
};
