import { mmsInterfaceSurfaces } from "../../../mms/cases/interface-surfaces.ts";
import { quinckeRotation } from "../../../references/drops-3d/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { carriedStudies } from "./carried.studies.ts";
import { dropStudies } from "./drop.studies.ts";
import { paper } from "./paper.studies.ts";
import { potentialStudies } from "./potential.studies.ts";
import { quinckeStudies } from "./quincke.studies.ts";
import { iimGbpm3d as solver } from "./solver.ts";

export const suite: Suite = {
  paper,
  studies: [...potentialStudies, ...carriedStudies, ...dropStudies, ...quinckeStudies],
  benchmarks: [
    { solver, case: mmsInterfaceSurfaces, n: [32, 64] },
    { solver, case: quinckeRotation, parameters: { duration: 0.1, seed: 0.4 }, n: [8, 16] },
  ],
};
