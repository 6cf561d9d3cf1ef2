import { mmsInterfaceOval } from "../../../mms/cases/interface-level-set.ts";
import { mmsInterfaceEllipsoid } from "../../../mms/cases/interface-solid.ts";
import { neutralDropPlanar, taylorSphere } from "../../../references/drops/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { dropStudies } from "./drop.studies.ts";
import { experimentStudies } from "./experiments.studies.ts";
import { paper } from "./paper.studies.ts";
import { partStudies } from "./parts.studies.ts";
import { potentialStudies } from "./potential.studies.ts";
import { iimLevelSet as solver } from "./solver.ts";
import { tableStudies } from "./tables.studies.ts";

export const suite: Suite = {
  paper,
  studies: [...tableStudies, ...potentialStudies, ...partStudies, ...dropStudies, ...experimentStudies],
  benchmarks: [
    { solver, case: mmsInterfaceOval, n: [128, 256, 512] },
    { solver, case: mmsInterfaceEllipsoid, n: [32, 64] },
    { solver, case: taylorSphere, n: [8, 12] },
    { solver, case: neutralDropPlanar, n: [8, 16] },
  ],
};
