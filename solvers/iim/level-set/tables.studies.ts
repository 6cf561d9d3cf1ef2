/** The potential against the six tables of Xu, Shi, Hu and Huang (2020, §4.1), and on coarser grids. */
import { mmsInterfaceFlower, mmsInterfaceOval } from "../../../mms/cases/interface-level-set.ts";
import { mmsInterfaceEllipsoid } from "../../../mms/cases/interface-solid.ts";
import type { Case } from "../../../problems/case.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, space } from "../../common.studies.ts";
import { secondOrder } from "../common.studies.ts";
import { iimLevelSet as solver } from "./solver.ts";

interface Example {
  readonly case: Case;
  readonly source: string;
  /** The paper's box is 4 wide, so n = 4/h. */
  readonly n: readonly number[];
  readonly dimension: number;
}

const PAPER = "Xu, Shi, Hu and Huang 2020";
const PLANAR = { n: [128, 256, 512, 1024], dimension: 2 };
const OVAL: Example = { case: mmsInterfaceOval, source: `${PAPER}, Tables 1 and 2`, ...PLANAR };
const FLOWER: Example = { case: mmsInterfaceFlower, source: `${PAPER}, Tables 3 and 4`, ...PLANAR };
const ELLIPSOID: Example = {
  case: mmsInterfaceEllipsoid,
  source: `${PAPER}, Tables 5 and 6`,
  n: [32, 64, 128],
  dimension: 3,
};

const GRADIENT_NOTE =
  "R is the paper's 1/β⁺. Its error in the gradient is the sum over the components. Ours is the length of the " +
  "vector, which is less, so it is held to 1.5 times the paper's where φ is held to 3.";

const CONDUCTOR_GAP =
  "A good conductor multiplies any error in the net flux through its surface by R, until h² is well below 1/R. " +
  "The paper's errors show the same slow start, but are smaller. Without sources that flux is held at zero; here it is " +
  "the difference of two integrals R times its size.";

/** For R = 1000, with the factors over the paper's errors that hold. */
function asConductor(
  study: StudyDefinition,
  factors: Record<string, number>,
  hasOrder: boolean,
): StudyDefinition {
  const checks = study.checks.map((check): Check => {
    if (check.kind === "order" && !hasOrder)
      return { kind: "value", quantity: check.quantity, tolerance: check.ceiling };
    if (check.kind !== "published" || factors[check.quantity] === undefined) return check;
    return { ...check, gap: { reason: CONDUCTOR_GAP, holds: { factor: factors[check.quantity] } } };
  });
  return {
    ...study,
    checks,
    note: `${GRADIENT_NOTE}${hasOrder ? "" : " These grids show no order at this contrast."}`,
  };
}

/** `phi` and `gradient` are the paper's errors, and `ceilings` are for ours. */
function tabled(
  example: Example,
  R: number,
  phi: number[],
  gradient: number[],
  ceilings: [number, number],
): StudyDefinition {
  const { source, n, dimension } = example;
  const atLeast = dimension === 2 ? 1.8 : 1.6;
  const rows = [
    { quantity: "phi_grid", errors: phi, factor: 3, ceiling: ceilings[0] },
    { quantity: "grad_phi", errors: gradient, factor: 1.5, ceiling: ceilings[1] },
  ];
  return {
    solver,
    case: example.case,
    label: `R=${R}`,
    tier: "full",
    parameters: { R },
    ladder: space(...n),
    checks: rows.flatMap(({ quantity, errors, factor, ceiling }): Check[] => [
      secondOrder(quantity, ceiling, atLeast),
      {
        kind: "published",
        quantity,
        source,
        factor,
        errors: Object.fromEntries(errors.map((error, k) => [n[k], error])),
      },
    ]),
    published: rows.flatMap(({ quantity, errors }) =>
      errors.map((value, k) => ({ quantity, norm: "max" as const, n: n[k], value, source })),
    ),
    note: GRADIENT_NOTE,
  };
}

const tables: StudyDefinition[] = [
  asConductor(
    tabled(
      OVAL,
      1000,
      [2.35e-2, 1.15e-2, 3.06e-3, 7.37e-4],
      [6.57e-2, 3.3e-2, 8.79e-3, 2.12e-3],
      [0.0022, 0.0053],
    ),
    { grad_phi: 2.5 },
    true,
  ),
  tabled(
    OVAL,
    10,
    [6.91e-4, 1.53e-4, 3.58e-5, 8.44e-6],
    [1.51e-3, 3.85e-4, 8.91e-5, 2.09e-5],
    [2.3e-5, 4.6e-5],
  ),
  tabled(
    OVAL,
    0.1,
    [1.32e-4, 2.88e-5, 6.76e-6, 1.66e-6],
    [3.37e-4, 9.33e-5, 2.09e-5, 4.87e-6],
    [3.6e-6, 1.4e-5],
  ),
  tabled(
    OVAL,
    0.001,
    [1.33e-4, 3.06e-5, 7.09e-6, 1.69e-6],
    [3.84e-4, 1e-4, 2.24e-5, 5.17e-6],
    [3.6e-6, 1.4e-5],
  ),
  asConductor(
    tabled(
      FLOWER,
      1000,
      [1.54e-3, 1.99e-3, 1.32e-3, 5.43e-4],
      [3.48e-3, 5.6e-3, 3.71e-3, 1.54e-3],
      [0.0024, 0.0049],
    ),
    { phi_grid: 9, grad_phi: 8 },
    false,
  ),
  tabled(
    FLOWER,
    10,
    [5.59e-4, 9.4e-5, 2.72e-5, 7.07e-6],
    [2.03e-3, 4.33e-4, 9.04e-5, 2.09e-5],
    [2.5e-5, 4.5e-5],
  ),
  tabled(
    FLOWER,
    0.1,
    [1.58e-4, 3.25e-5, 6.79e-6, 1.89e-6],
    [2e-3, 4.73e-4, 7.34e-5, 1.5e-5],
    [3.7e-6, 1.4e-5],
  ),
  tabled(
    FLOWER,
    0.001,
    [1.8e-4, 3.6e-5, 7.48e-6, 2.04e-6],
    [2.13e-3, 4.92e-4, 7.76e-5, 1.59e-5],
    [3.8e-6, 1.4e-5],
  ),
  asConductor(
    tabled(ELLIPSOID, 1000, [9.2e-3, 2.1e-3, 6.64e-4], [4.03e-2, 9.67e-3, 2.75e-3], [0.016, 0.045]),
    { phi_grid: 13, grad_phi: 9 },
    false,
  ),
  tabled(ELLIPSOID, 10, [7.71e-3, 1.35e-3, 2.13e-4], [3.43e-2, 6.63e-3, 9.6e-4], [8.7e-4, 0.002]),
  tabled(ELLIPSOID, 0.1, [2.85e-3, 5.78e-4, 9.94e-5], [2.45e-2, 4.63e-3, 6.81e-4], [1.9e-4, 6.9e-4]),
  tabled(ELLIPSOID, 0.001, [3.28e-3, 6.62e-4, 1.12e-4], [2.9e-2, 5.42e-3, 8.09e-4], [2e-4, 6.9e-4]),
];

function coarse(
  example: Example,
  R: number,
  tier: "quick" | "full",
  ceilings: [number, number],
): StudyDefinition {
  return {
    solver,
    case: example.case,
    label: `coarse-R=${R}`,
    tier,
    parameters: { R },
    ladder: space(64, 128, 256),
    checks: [
      secondOrder("phi_grid", ceilings[0], 1.7),
      secondOrder("grad_phi", ceilings[1], 1.7),
      atMost("iterations", 25),
    ],
  };
}

const coarseGrids: StudyDefinition[] = [
  coarse(OVAL, 10, "full", [4.1e-4, 8e-4]),
  coarse(OVAL, 0.1, "full", [5.7e-5, 2.2e-4]),
  coarse(OVAL, 0.001, "full", [5.7e-5, 2.2e-4]),
  coarse(FLOWER, 10, "full", [4.1e-4, 7.8e-4]),
  coarse(FLOWER, 0.1, "quick", [4.4e-5, 1.6e-4]),
  coarse(FLOWER, 0.001, "full", [6.4e-5, 2.2e-4]),
  {
    solver,
    case: mmsInterfaceEllipsoid,
    label: "coarse",
    tier: "quick",
    options: { tolerance: "h2" },
    ladder: space(36),
    checks: [
      ...errorsBelow({
        phi: 1.9e-3,
        phi_grid: 2.3e-3,
        grad_phi: 8.4e-3,
        phi_surface: 2.3e-3,
        dphi_dn_in: 5.4e-3,
        dphi_dn_out: 5.4e-4,
      }),
      atMost("iterations", 4),
    ],
    note: "With the iterations stopped at h², as in the paper.",
  },
];

export const tableStudies: readonly StudyDefinition[] = [...coarseGrids, ...tables];
