import { mmsStokeslets3d } from "../../../mms/cases/closed-surface.ts";
import { quinckeRotation, steadyDrop3d } from "../../../references/drops-3d/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { carriedStudies } from "./carried.studies.ts";
import { PATCH } from "./common.studies.ts";
import { figureStudies } from "./figures.studies.ts";
import { freeStudies } from "./free.studies.ts";
import { heldStudies } from "./held.studies.ts";
import { paper } from "./paper.studies.ts";
import { quinckeStudies } from "./quincke.studies.ts";
import { bimSpectral3d as solver } from "./solver.ts";

export const suite: Suite = {
  paper,
  studies: [...heldStudies, ...carriedStudies, ...freeStudies, ...figureStudies, ...quinckeStudies],
  benchmarks: [
    { solver, case: mmsStokeslets3d, n: [8, 12, 16] },
    { solver, case: mmsStokeslets3d, label: "patch", options: PATCH, n: [8] },
    { solver, case: steadyDrop3d, n: [8] },
    { solver, case: quinckeRotation, parameters: { duration: 1 }, n: [6] },
  ],
};
