/** Ions between electrodes: the paper's cell, and the diffuse layers that every electrolyte solver shares. */
import {
  bikerman,
  chargedSlit,
  counterIons,
  gouyChapman,
  linearCharging,
  crossedLayers,
} from "../../../references/debye/cases.ts";
import { ionicCell } from "../../../references/ionic/cases.ts";
import { MODEL_LEVELS } from "../../../problems/kinds/ionic-fluid.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, order, orders, space } from "../../common.studies.ts";
import { ionicQuasiIncompressible as solver } from "./solver.ts";

const PAPER = "Yang, Gong, Li, Eisenberg and Wang 2018, §3.5";

const equilibria = MODEL_LEVELS.map(
  (model): StudyDefinition => ({
    solver,
    case: ionicCell,
    label: model,
    tier: "full",
    compare: model === "full" ? "quick" : undefined,
    parameters: model === "full" ? undefined : { model },
    ladder: space(200, 400, 800, 1600),
    checks: [
      ...["n_1", "n_2", "Phi", "wall_1"].map((quantity) =>
        order(quantity, "max", 2, model === "opnp" ? 1.2e-4 : 7e-5),
      ),
      atMost("finalSpeed", 1e-9),
    ],
  }),
);

const gaps = [
  { m1: 1, m2: 2, gap: 0.011 },
  { m1: 0.5, m2: 4, gap: 0.022 },
  { m1: 0.25, m2: 8, gap: 0.044 },
].map(
  ({ m1, m2, gap }): StudyDefinition => ({
    solver,
    case: ionicCell,
    label: `gap-${m2}`,
    tier: "full",
    parameters: { model: "epnp", against: "full", m1, m2 },
    ladder: space(800),
    checks: [
      {
        kind: "value",
        quantity: "gap",
        model: true,
        tolerance: 0.002,
        figure: { value: gap, source: PAPER },
      },
    ],
    published: [{ quantity: "gap", value: gap, source: PAPER }],
    note: "The full model's equilibrium does not depend on the masses, so the gap grows only because EPNP's does.",
  }),
);

const invariants: StudyDefinition[] = [
  {
    solver,
    case: ionicCell,
    label: "invariants",
    tier: "quick",
    options: { scheme: "euler" },
    ladder: space(200),
    checks: [
      atMost("massDrift", 1e-12),
      atMost("energyRise", 1e-11),
      atMost("finalSpeed", 1e-9),
      { kind: "invariant", quantity: "peakSpeed", atLeast: 1e-5 },
      ...errorsBelow({ n_1: 2.5e-3, n_2: 2.6e-3, Phi: 2.9e-3, energy: 7.1e-4 }),
    ],
    note: "The energy is about 1000, so 1e-11 is its round-off. The fluid moves on the way, and comes to rest.",
  },
  {
    solver,
    case: ionicCell,
    label: "epnp-energy",
    tier: "quick",
    options: { scheme: "euler" },
    parameters: { model: "epnp" },
    ladder: space(100),
    checks: [atMost("energyRise", 1e-11)],
    control: {
      fault: "EPNP with masses that differ from the volumes is no gradient flow of the energy.",
      failsWith: ["broken-invariant"],
    },
  },
  {
    solver,
    case: ionicCell,
    label: "equal-ratios",
    tier: "quick",
    parameters: { m2: 1, t: 5 },
    ladder: { refine: "parameter", name: "m1", values: [2 + 1e-9, 2], n: 50 },
    checks: [
      {
        kind: "value",
        quantity: "wall_1",
        take: "ratio",
        tolerance: 1e-10,
        figure: { value: 1, source: "At R = 0 the full model is EPNP" },
      },
    ],
    note: "As the masses approach the volumes, the constraint loses its term in p. The solution passes through that limit unharmed.",
  },
  {
    solver,
    case: ionicCell,
    label: "crowded",
    tier: "quick",
    parameters: { w1: 1, w2: 1, m1: 0.3, m2: 3, xi11: 0, xi12: 0, r0: 4, V: 6, L: 3 },
    ladder: space(32, 64, 128),
    checks: orders("max", 2, { n_1: 1.5e-3, n_2: 1.5e-3, Phi: 3.1e-3, energy: 4.1e-3 }),
    note: "With equal volumes the equilibrium is Bikerman's, whatever the masses, though the way there is by compressible flow.",
  },
];

const shared = { solver, compare: "quick" } as const;

const layers: StudyDefinition[] = [
  {
    ...shared,
    case: bikerman,
    tier: "full",
    ladder: space(64, 128, 256, 512),
    checks: [order("psi", "max", 2, 5e-4), order("sigma", "max", 2, 4e-4)],
  },
  {
    solver,
    case: bikerman,
    label: "coarse",
    tier: "quick",
    parameters: { zeta: 4, L: 3 },
    ladder: space(16, 32, 64),
    checks: orders("max", 2, { psi: 3e-3, sigma: 4.4e-3, rho: 0.012, C_1: 1.2e-4, zeta: 1e-12 }),
  },
  {
    ...shared,
    case: gouyChapman,
    tier: "full",
    ladder: space(128, 256, 512, 1024),
    checks: [order("psi", "max", 2, 4e-4), order("sigma", "max", 2, 2e-3)],
  },
  {
    ...shared,
    case: chargedSlit,
    tier: "full",
    ladder: space(64, 128, 256),
    checks: [order("psi", "max", 2, 4e-4), order("sigma", "max", 2, 2e-3)],
  },
  {
    ...shared,
    case: crossedLayers,
    tier: "full",
    ladder: space(16, 24, 36),
    checks: [order("psi", "max", 2, 0.02, { atLeast: 1.5 })],
  },
  {
    ...shared,
    case: linearCharging,
    tier: "full",
    ladder: space(32, 64, 128),
    checks: [order("rho", "max", 2, 1e-7), order("sigma", "max", 2, 6e-8)],
  },
  {
    solver,
    case: counterIons,
    tier: "quick",
    parameters: { shape: "slit", equation: "nernst-planck", wall: "charge" },
    ladder: space(16, 32, 64),
    checks: orders("max", 2, { psi: 1.1e-4, C_1: 5e-3, sigma: 1e-12 }),
  },
  {
    solver,
    case: gouyChapman,
    label: "given-charge",
    tier: "quick",
    parameters: { zeta: 1, L: 3, wall: "charge" },
    ladder: space(8, 16, 32),
    checks: orders("max", 2, { psi: 3.2e-4, zeta: 2.1e-3 }),
  },
];

export const cellStudies: StudyDefinition[] = [...invariants, ...equilibria, ...gaps, ...layers];
