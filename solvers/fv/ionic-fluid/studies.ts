import { manufacturedElectrolyte } from "../../../mms/cases/electrolyte.ts";
import { manufacturedIonicFluid } from "../../../mms/cases/ionic-fluid.ts";
import { ionicCell } from "../../../references/ionic/cases.ts";
import type { Ladder, StudyDefinition, Suite } from "../../../runner/study.ts";
import { errorsBelow, orders } from "../../common.studies.ts";
import { cellStudies } from "./cell.studies.ts";
import { paper } from "./paper.studies.ts";
import { ionicQuasiIncompressible as solver } from "./solver.ts";
import { waveStudies } from "./wave.studies.ts";

function together(cellsPerStep: number, ...n: number[]): Ladder {
  return { refine: "space", n, steps: n.map((cells) => cells / cellsPerStep) };
}

const manufactured = { solver, case: manufacturedIonicFluid } as const;

const manufacturedStudies: StudyDefinition[] = [
  {
    ...manufactured,
    tier: "quick",
    compare: "quick",
    ladder: together(4, 32, 64, 128, 256),
    checks: orders("max", 2, { n_1: 9.6e-6, n_2: 6.3e-6, v_x: 6e-6, Phi: 5.2e-5, p: 2.4e-5, energy: 7.2e-5 }),
  },
  {
    ...manufactured,
    label: "three-ions",
    tier: "quick",
    parameters: { dimensions: 2, ions: 3, sides: "walls", speed: 1, viscosity: 0.3 },
    ladder: together(2, 8, 12, 18),
    checks: [
      ...orders("max", 2, {
        n_1: 2e-3,
        n_2: 3.1e-3,
        n_3: 1.6e-3,
        v_x: 6e-3,
        v_y: 0.011,
        Phi: 2.7e-3,
        p: 0.03,
      }),
      ...errorsBelow({ energy: 3.4e-3, finalSpeed: 6.9e-3, peakSpeed: 7e-3 }),
    ],
    note: "A fast, thin fluid between walls, so that inertia and shear count.",
  },
  {
    solver,
    case: manufacturedElectrolyte,
    label: "line",
    tier: "quick",
    parameters: { dimensions: 1, salt: "2:1", D: 0.6, shift: 0.4, reservoir: "lower" },
    ladder: together(2, 12, 24, 48),
    checks: orders("max", 2, { psi: 3.9e-5, C_1: 2.6e-5, C_2: 4.6e-4, sigma: 1.2e-4, zeta: 1e-12 }),
  },
  {
    ...manufactured,
    label: "plane",
    tier: "full",
    parameters: { dimensions: 2 },
    ladder: together(4, 16, 32, 64),
    checks: orders("max", 2, { n_1: 3e-4, n_2: 3e-4, v_x: 3e-4, v_y: 3e-4, Phi: 1e-3, p: 1e-3 }),
  },
];

export const suite: Suite = {
  paper,
  studies: [...waveStudies, ...manufacturedStudies, ...cellStudies],
  benchmarks: [
    { solver, case: ionicCell, n: [200, 800] },
    { ...manufactured, parameters: { dimensions: 2 }, n: [12, 24] },
  ],
};
