import { manufacturedPhaseField } from "../../../mms/cases/phase-field.ts";
import type { Suite } from "../../../runner/study.ts";
import { coarseStudies } from "./coarse.studies.ts";
import { orderStudies } from "./orders.studies.ts";
import { paper } from "./paper.studies.ts";
import { physicsStudies } from "./physics.studies.ts";
import { phaseFieldFem, phaseFieldFractional, phaseFieldMonolithic } from "./solver.ts";

export const suite: Suite = {
  paper,
  studies: [...coarseStudies, ...orderStudies, ...physicsStudies],
  benchmarks: [phaseFieldFem, phaseFieldMonolithic, phaseFieldFractional].map((solver) => ({
    solver,
    case: manufacturedPhaseField,
    n: [8, 16],
  })),
};
