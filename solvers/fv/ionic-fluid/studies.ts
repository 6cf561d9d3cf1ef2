import { manufacturedIonicFluid } from "../../../mms/cases/ionic-fluid.ts";
import { ionicCell } from "../../../references/ionic/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition, Suite } from "../../../runner/study.ts";
import { order } from "../../common.studies.ts";
import { cellStudies } from "./cell.studies.ts";
import { ionicQuasiIncompressible as solver } from "./solver.ts";
import { waveStudies } from "./wave.studies.ts";

function together(cellsPerStep: number, ...n: number[]): Ladder {
  return { refine: "space", n, steps: n.map((cells) => cells / cellsPerStep) };
}

function secondOrder(ceilings: Readonly<Record<string, number>>): Check[] {
  return Object.entries(ceilings).map(([quantity, ceiling]) => order(quantity, "max", 2, ceiling));
}

const manufactured = { solver, case: manufacturedIonicFluid } as const;

const manufacturedStudies: StudyDefinition[] = [
  {
    ...manufactured,
    tier: "quick",
    compare: "quick",
    ladder: together(4, 32, 64, 128, 256),
    checks: secondOrder({ n_1: 1e-5, n_2: 7e-6, v_x: 7e-6, Phi: 6e-5, p: 3e-5 }),
  },
  {
    ...manufactured,
    label: "three-ions",
    tier: "quick",
    parameters: { dimensions: 2, ions: 3, sides: "walls", speed: 1, viscosity: 0.3 },
    ladder: together(2, 8, 12, 18),
    checks: secondOrder({ n_1: 2e-3, n_3: 1.6e-3, v_x: 6e-3, v_y: 0.011, Phi: 2.7e-3, p: 0.03 }),
    note: "A fast, thin fluid between walls, so that inertia and shear count.",
  },
  {
    ...manufactured,
    label: "plane",
    tier: "full",
    parameters: { dimensions: 2 },
    ladder: together(4, 16, 32, 64),
    checks: secondOrder({ n_1: 3e-4, n_2: 3e-4, v_x: 3e-4, v_y: 3e-4, Phi: 1e-3, p: 1e-3 }),
  },
];

export const suite: Suite = {
  studies: [...waveStudies, ...manufacturedStudies, ...cellStudies],
  benchmarks: [
    { solver, case: ionicCell, n: [200, 800] },
    { ...manufactured, parameters: { dimensions: 2 }, n: [12, 24] },
  ],
};
