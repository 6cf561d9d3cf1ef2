import * as cases from "../../../references/drops/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { coarseStudies } from "./coarse.studies.ts";
import { conductorStudies } from "./conductor.studies.ts";
import { heldDropStudies } from "./held-drop.studies.ts";
import { transientStudies } from "./moving-drop.studies.ts";
import { paper } from "./paper.studies.ts";
import { partStudies } from "./parts.studies.ts";
import { GEOMETRIES } from "./common.studies.ts";
import { bimAxisymmetric, bimPlanar } from "./solver.ts";
import { steadyDropStudies } from "./steady-drop.studies.ts";

export const suite: Suite = {
  paper,
  studies: [
    ...GEOMETRIES.flatMap((geometry) => [
      ...partStudies(geometry),
      ...heldDropStudies(geometry),
      ...transientStudies(geometry),
      ...steadyDropStudies(geometry),
    ]),
    ...conductorStudies,
    ...coarseStudies,
  ],
  benchmarks: [
    { solver: bimPlanar, case: cases.taylorCylinder, parameters: { lambda: 5 }, n: [32, 64, 128] },
    { solver: bimPlanar, case: cases.steadyDropPlanar, n: [64] },
    { solver: bimAxisymmetric, case: cases.taylorSphere, parameters: { lambda: 5 }, n: [32, 64, 128] },
    { solver: bimAxisymmetric, case: cases.neutralDropAxisymmetric, n: [8, 16] },
    { solver: bimAxisymmetric, case: cases.steadyDropAxisymmetric, n: [64] },
  ],
};
