/** The experiments of Nganguia et al. (2015, §4). Their R is the inverse of ours. */
import { electrodeDropAxisymmetric, steadyDropAxisymmetric } from "../../../references/drops/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { PublishedFigure, StudyDefinition } from "../../../runner/study.ts";
import { outcome } from "../../common.studies.ts";
import { iimAxisymmetric as solver } from "./solver.ts";

/** The paper's N = 32 to 256 cells across three radii, to the nearest n that doubles. */
const PAPER_GRIDS = [11, 22, 44, 88];

/** The largest change from each grid to the next. That of w stands for the velocity. */
const PAPER_CHANGES = {
  u: [1.29, 0.216, 3.82e-2],
  p: [2.0, 0.368, 7.26e-2],
  phi: [3.12, 0.848, 0.129],
  shape: [1.99, 7.66e-4, 7.44e-5],
};

function paperChanges(): PublishedFigure[] {
  const source = "Nganguia et al. 2015, Tables 2 and 3";
  return Object.entries(PAPER_CHANGES).flatMap(([quantity, row]) =>
    row.map((value, k) => ({ quantity, norm: "max" as const, n: PAPER_GRIDS[k], value, source })),
  );
}

const convergenceRun: StudyDefinition = {
  solver,
  case: electrodeDropAxisymmetric,
  tier: "full",
  ladder: { refine: "space", n: PAPER_GRIDS, steps: PAPER_GRIDS.map(() => 20) },
  checks: Object.entries({ u: 8e-5, p: 1.2e-3, phi: 2e-4, shape: 4e-6 }).map(([quantity, ceiling]) => ({
    kind: "order",
    quantity,
    expected: 2,
    atLeast: 1.7,
    ceiling,
    successive: true,
    fit: "all",
  })),
  published: paperChanges(),
  note:
    "As in the paper every grid takes the same time step, here ten times as long. The paper gives no Ca for " +
    "this run, so only its rates can be compared, not its magnitudes.",
};

const DROPS = {
  "prolate-A": { R: 10, Q: 0.1 },
  "prolate-B": { R: 25, Q: 50 },
  oblate: { R: 0.1, Q: 2 },
};
type DropName = keyof typeof DROPS;

function mildDrop(name: DropName, tolerance: number, shape: string, flow: string): StudyDefinition {
  return {
    solver,
    case: steadyDropAxisymmetric,
    label: `${name}-Ca=0.1`,
    tier: "full",
    parameters: { ...DROPS[name], Ca: 0.1, halfWidth: 4 },
    options: { farField: "given" },
    ladder: { refine: "space", n: [8, 16, 32] },
    checks: [
      { kind: "value", quantity: "D", relative: true, tolerance },
      outcome("shape", shape),
      outcome("flow", flow),
    ],
    note: "The walls carry the potential of the round drop, whose bias at four radii is as large as the finest grid's error.",
  };
}

function conductivitySweep(
  label: string,
  values: readonly number[],
  check: Check,
  note: string,
): StudyDefinition {
  return {
    solver,
    case: steadyDropAxisymmetric,
    label,
    tier: "full",
    parameters: { Q: 10, Ca: 0.18 },
    ladder: { refine: "parameter", name: "R", values, n: 16 },
    checks: [check],
    note,
  };
}

const sweeps: StudyDefinition[] = [
  conductivitySweep(
    "conductivity-sweep",
    [14, 10, 7, 4, 3, 1.81],
    { kind: "value", quantity: "D", take: "every", relative: true, tolerance: 6e-3 },
    "The sweep of the paper's Fig. 5, against the multipole solution.",
  ),
  conductivitySweep(
    "change-of-sign",
    [5.16, 5.129, 5.1],
    { kind: "value", quantity: "D", take: "every", tolerance: 8e-5 },
    "D vanishes at R = 5.129. At the other two values it is ±7e-4, so the tolerance fixes its sign.",
  ),
];

function nearLimit(
  name: DropName,
  Ca: number,
  halfWidth: number,
  checks: readonly Check[],
  note: string,
): StudyDefinition {
  return {
    solver,
    case: steadyDropAxisymmetric,
    label: `${name}-Ca=${Ca}`,
    tier: "long",
    parameters: { ...DROPS[name], Ca, halfWidth },
    ladder: { refine: "space", n: [32] },
    checks,
    note,
  };
}

/** The multipole solution does not reach so large a deformation. */
function settlesAt(value: number, tolerance: number): Check {
  const figure = { value, source: "independent computation: boundary integrals on 48 elements" };
  return { kind: "value", quantity: "D", relative: true, tolerance, figure };
}

const breakUp: StudyDefinition[] = [
  nearLimit(
    "oblate",
    0.28,
    3,
    [settlesAt(-0.320618, 2.4e-3), outcome("flow", "pole-to-equator")],
    "Below the limit of 0.297 that Lac and Homsy (2007) find, the drop settles.",
  ),
  nearLimit(
    "oblate",
    0.315,
    3,
    [outcome("status", "pinch-off")],
    "Above the limit the poles close in on each other. The paper has them meet at 32 μa/γ, which is t = 10 here; we stop at t = 8.5, when they are four cells apart.",
  ),
  nearLimit(
    "prolate-A",
    0.325,
    3,
    [settlesAt(0.310518, 1.2e-3), outcome("flow", "equator-to-pole")],
    "Below the limit of 0.34 that Lac and Homsy (2007) find, the drop settles.",
  ),
  nearLimit(
    "prolate-A",
    0.37,
    5,
    [outcome("status", "pinch-off")],
    "Above the limit the drop becomes a dumbbell. The paper calls it close to pinch-off at 93 μa/γ, which is t = 35 here. Its waist is then still 0.8 radii wide, and a neck reaches four cells only at t = 78.",
  ),
];

export const experimentStudies: readonly StudyDefinition[] = [
  convergenceRun,
  mildDrop("prolate-A", 2.4e-3, "prolate", "equator-to-pole"),
  mildDrop("prolate-B", 2.4e-3, "prolate", "pole-to-equator"),
  mildDrop("oblate", 8e-4, "oblate", "pole-to-equator"),
  ...sweeps,
  ...breakUp,
];
