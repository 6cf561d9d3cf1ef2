import { mmsInterfaceEllipse } from "../../../mms/cases/interface-poisson.ts";
import { neutralDropPlanar, taylorCylinder, taylorCylinderField } from "../../../references/drops/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { confinedStudies } from "./confined.studies.ts";
import { dropStudies } from "./drop.studies.ts";
import { flowStudies } from "./flow.studies.ts";
import { paper } from "./paper.studies.ts";
import { potentialStudies } from "./potential.studies.ts";
import { iimIb2d, iimIb2dSmoothed } from "./solver.ts";

export const suite: Suite = {
  paper,
  studies: [...potentialStudies, ...flowStudies, ...dropStudies, ...confinedStudies],
  benchmarks: [
    { solver: iimIb2d, case: mmsInterfaceEllipse, n: [128, 256, 512] },
    { solver: iimIb2d, case: taylorCylinder, n: [16, 32] },
    { solver: iimIb2d, case: neutralDropPlanar, n: [8, 16] },
    { solver: iimIb2dSmoothed, case: taylorCylinderField, n: [16, 32] },
  ],
};
