import { crossedLayers, gouyChapman } from "../../../references/debye/cases.ts";
import type { Suite } from "../../../runner/study.ts";
import { equilibriumStudies } from "./equilibrium.studies.ts";
import { fvElectrolyte } from "./solver.ts";
import { transportStudies } from "./transport.studies.ts";

export const suite: Suite = {
  studies: [...equilibriumStudies, ...transportStudies],
  benchmarks: [
    {
      solver: fvElectrolyte,
      case: gouyChapman,
      label: "transport",
      parameters: { equation: "nernst-planck", zeta: 1, L: 7.07 },
      n: [512, 2048],
    },
    { solver: fvElectrolyte, case: crossedLayers, n: [32, 64] },
  ],
};
