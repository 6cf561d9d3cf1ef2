/** The two phases, with and without a field. */
import { mmsLiquidVapour } from "../../../mms/cases/electrowetting.ts";
import {
  dropInVapour,
  flatCoexistence,
  lippmannYoung,
  migratingDrop,
  reboundingDrop,
} from "../../../references/electrowetting/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, near, order, outcome, space, within } from "../../common.studies.ts";
import { lbmElectrowetting as solver } from "./solver.ts";

const quick = { solver, tier: "quick" } as const;
const full = { solver, tier: "full" } as const;
const keepsMass = atMost("massDrift", 1e-12);

function alwaysWithin(quantity: string, tolerance: number): Check {
  return { kind: "value", quantity, tolerance, take: "every" };
}

function between(quantity: string, least: number, most: number): Check {
  return { kind: "invariant", quantity, atLeast: least, atMost: most };
}

function bothSides(n: number): Ladder {
  return { refine: "parameter", name: "side", values: [1, -1], n };
}

const mirrors: Check = {
  kind: "value",
  quantity: "shift",
  take: "ratio",
  figure: { value: -1, source: "symmetry" },
  tolerance: 0.01,
};

const phases: StudyDefinition[] = [
  {
    ...quick,
    case: mmsLiquidVapour,
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [
      order("u", "max", 2, 9e-4),
      order("rho", "max", 2, 8.4e-3),
      order("phi", "max", 2, 1.2e-3),
      keepsMass,
    ],
  },
  {
    ...quick,
    case: flatCoexistence,
    label: "coarse",
    ladder: space(40),
    checks: [within("vapour", 0.019), within("liquid", 8e-5), within("tension", 0.0056), keepsMass],
  },
  {
    ...full,
    case: flatCoexistence,
    compare: "full",
    ladder: space(40, 80, 160),
    checks: [
      order("vapour", "max", 2, 1e-3, { relative: true }),
      order("tension", "max", 2, 6e-4, { relative: true }),
      keepsMass,
    ],
    note: "The mesh coefficient k is 0.4, 0.2 and 0.1, with 1500/k² steps.",
  },
  {
    ...full,
    case: dropInVapour,
    ladder: { refine: "parameter", name: "radius", values: [12, 8, 5], n: [80, 60, 45] },
    checks: [
      { kind: "value", quantity: "tension", tolerance: 0.05, relative: true, take: "every" },
      {
        kind: "value",
        quantity: "pressureJump",
        take: "exponent",
        figure: { value: -1, source: "Laplace's law" },
        tolerance: 0.1,
      },
      keepsMass,
    ],
    note: "Radii of 60, 40 and 25 cells at k = 0.2, on a quarter of the drop.",
  },
];

/** Warm, so that the interface is 5 cells wide on a drop of 16. */
const small = { Tr: 0.8 };
const LIPPMANN = { quantity: "slope", value: 1, source: "Xu et al. 2023, Fig. 3: the angle follows Eq. 40" };
const followsLippmann: Check = { kind: "value", quantity: "slope", tolerance: 0.2, model: true };
const isRound = atMost("circleError", 0.03);

const angles: StudyDefinition[] = [
  {
    ...quick,
    case: lippmannYoung,
    label: "small",
    parameters: { ...small, stages: 1, eta: 0.5, time: 3, debye: 0.12 },
    ladder: space(16),
    checks: [
      followsLippmann,
      { kind: "value", quantity: "cosine", tolerance: 0.09, model: true },
      alwaysWithin("restAngle", 1.25),
      between("tension", 0.2567 * 0.98, 0.2567 * 1.02),
      between("wallShare", 0.3, 0.65),
      atMost("circleError", 0.013),
      keepsMass,
    ],
    note: "The smallest drop that shows the law: 16 cells, with a Debye length of 2. The flat interface's tension is 0.2567. The slope does not converge to 1: with longer stages it is 0.76 here, 0.81 at n = 24 and 0.85 at n = 40, for the reasons that the study at the paper's size gives.",
  },
  {
    ...full,
    case: lippmannYoung,
    label: "young",
    parameters: { eta: 0 },
    ladder: { refine: "parameter", name: "thetaY", values: [60, 90, 120, 150], n: 40 },
    checks: [
      alwaysWithin("cosine", 0.04),
      { kind: "trend", quantity: "wallPotential", direction: "rises" },
      isRound,
      keepsMass,
    ],
    note: "The walls' chemical potential is found on a drop of 24 cells, and tried here on one of 40.",
  },
  {
    ...full,
    case: lippmannYoung,
    ladder: space(40),
    checks: [followsLippmann, alwaysWithin("restAngle", 1.5), atMost("wallShare", 0.5), isRound, keepsMass],
    published: [LIPPMANN],
    note: "Half of a drop with r = 40 cells and a Debye length of 4. The walls keep their potential at every voltage, so only the electric force changes the angle.",
  },
  {
    ...full,
    case: lippmannYoung,
    label: "interface-force",
    parameters: { stages: 1 },
    options: { force: "interface" },
    ladder: space(40),
    checks: [
      {
        ...followsLippmann,
        gap: {
          reason:
            "The force −g∇χ has a curl that no chemical potential can balance, so it drives currents, and the slope is 0.34. The default adds the interface's electrostriction.",
          holds: { tolerance: 0.75 },
        },
      },
    ],
  },
  {
    solver,
    tier: "long",
    case: lippmannYoung,
    label: "paper",
    parameters: { radius: 16, debye: 0.05, stages: 2 },
    ladder: space(80),
    checks: [
      followsLippmann,
      {
        kind: "invariant",
        quantity: "largestMiss",
        atMost: 0.06,
        model: true,
        gap: {
          reason:
            "The cosine rises by about 0.86 η at either size of drop, and with a Debye length twice as long. On smaller drops the field pulls with 0.95 to 0.98 η, and currents that persist at the contact line lose 0.05 to 0.11 η more to the no-slip floor. Neither falls with the size of the drop.",
          holds: { atMost: 0.13 },
        },
      },
      atMost("wallShare", 0.5),
      keepsMass,
    ],
    published: [LIPPMANN],
    note: "The paper's drop of 80 cells, halved by a mirror, with 30,000 steps at each of η = 0, 0.4 and 0.8.",
  },
];

const FINER = "This method at n = 32";
const staysPut = between("shift", -1e-9, 1e-9);
const SPEEDS =
  "Half the paper's size, for the first 10,500 steps. The speed is the centroid's, converted by the paper's Eq. 36. It is for comparison only, since the paper gives neither κ nor the walls' potential.";

const motions: StudyDefinition[] = [
  {
    ...quick,
    case: migratingDrop,
    label: "small",
    parameters: { ...small, eta: 0.3, time: 1 },
    ladder: bothSides(16),
    checks: [near("towards", 0.064, FINER, 4e-3), near("peakSpeed", 30, FINER, 1.85), mirrors, keepsMass],
  },
  {
    ...quick,
    case: reboundingDrop,
    label: "release",
    parameters: { ...small, eta: 0, thetaY: 120, speed: 0.1, time: 0.4 },
    ladder: space(16),
    checks: [...errorsBelow({ startHeight: 1e-5, startGap: 1.2e-3, fallSpeed: 3.8e-3 }), staysPut, keepsMass],
    note: "The start of the fall, where the place and the speed are known.",
  },
  {
    ...full,
    case: migratingDrop,
    ladder: bothSides(40),
    checks: [between("towards", 0.04, 0.16), mirrors, keepsMass],
    published: [{ quantity: "peakSpeed", value: 11.7, source: "Xu et al. 2023, Fig. 10, in nm/ns" }],
    note: SPEEDS,
  },
  {
    ...full,
    case: migratingDrop,
    label: "two-plates",
    parameters: { plates: 2 },
    ladder: bothSides(40),
    checks: [between("towards", 0.06, 0.25), mirrors, keepsMass],
    published: [{ quantity: "peakSpeed", value: 10.4, source: "Xu et al. 2023, Fig. 10, in nm/ns" }],
    note: SPEEDS,
  },
  {
    ...full,
    case: migratingDrop,
    label: "no-voltage",
    parameters: { eta: 0 },
    ladder: space(40),
    checks: [staysPut],
  },
  {
    ...full,
    case: reboundingDrop,
    ladder: bothSides(40),
    checks: [between("towards", 0.09, 0.37), outcome("fate", "leaves"), mirrors, keepsMass],
    note: "Half the paper's size, in a box of 8 by 3 radii. The run ends as the drop reaches the ceiling. There is no exact answer, and the bounds are half and twice the measured shift.",
  },
  {
    ...full,
    case: reboundingDrop,
    label: "no-voltage",
    parameters: { eta: 0 },
    ladder: space(40),
    checks: [staysPut, outcome("fate", "leaves")],
  },
];

export const dropStudies: StudyDefinition[] = [...phases, ...angles, ...motions];
