import { manufacturedPhaseField } from "../../../mms/cases/phase-field.ts";
import type { Suite } from "../../../runner/study.ts";
import { orderStudies } from "./orders.studies.ts";
import { physicsStudies } from "./physics.studies.ts";
import { phaseFieldFem, phaseFieldFractional, phaseFieldMonolithic } from "./solver.ts";

export const suite: Suite = {
  studies: [...orderStudies, ...physicsStudies],
  benchmarks: [phaseFieldFem, phaseFieldMonolithic, phaseFieldFractional].map((solver) => ({
    solver,
    case: manufacturedPhaseField,
    n: [8, 16],
  })),
};
