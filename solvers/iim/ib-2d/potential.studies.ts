/** The potential on its own: the paper's two tables, closed-form drops, and the smoothed baseline. */
import {
  mmsInterfaceCircle,
  mmsInterfaceEllipse,
  mmsInterfaceScreened,
} from "../../../mms/cases/interface-poisson.ts";
import { chargedDisc } from "../../../references/debye/cases.ts";
import { taylorCylinderField } from "../../../references/drops/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, PublishedFigure, StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, order, space } from "../../common.studies.ts";
import { meanErrorBelow, nearlySecondOrder, secondOrder } from "../common.studies.ts";
import { iimIb2d, iimIb2dSmoothed } from "./solver.ts";

const PAPER_GRIDS = [32, 64, 128, 256];
const PAPER_LADDER: Ladder = { refine: "space", n: PAPER_GRIDS };

type Table = Readonly<Record<string, readonly number[]>>;

const TABLE_1 = "Hu, Lai and Young 2015, Table 1";
const TABLE_2 = "Hu, Lai and Young 2015, Table 2";

function figures(source: string, table: Table, norm?: "max"): PublishedFigure[] {
  return Object.entries(table).flatMap(([quantity, row]) =>
    row.map((value, k) => ({ quantity, norm, n: PAPER_GRIDS[k], value, source })),
  );
}

function withinThreeTimes(source: string, table: Table): Check[] {
  return Object.entries(table).map(([quantity, row]) => {
    const errors = Object.fromEntries(row.map((error, k) => [PAPER_GRIDS[k], error]));
    return { kind: "published", quantity, source, errors, factor: 3 };
  });
}

/** `errors` and `iterations` are the paper's, and `checks` hold ours. */
function ellipseStudies(
  R: number,
  errors: Table,
  iterations: readonly number[],
  checks: Check[],
): StudyDefinition[] {
  const accuracy: StudyDefinition = {
    solver: iimIb2d,
    case: mmsInterfaceEllipse,
    label: `R=${R}`,
    tier: R > 1 ? "quick" : "full",
    parameters: { R },
    ladder: { refine: "space", n: [...PAPER_GRIDS, 512] },
    checks: [...checks, ...withinThreeTimes(TABLE_1, errors)],
    published: figures(TABLE_1, errors, "max"),
    note: "One grid more than the paper: at R = 10 the slope of φ_y is only 1.46 over its four, because the error at n = 32 is unusually small.",
  };
  const cost: StudyDefinition = {
    ...accuracy,
    label: `iterations-R=${R}`,
    options: { tolerance: "h2" },
    ladder: PAPER_LADDER,
    checks: [atMost("iterations", 12)],
    published: figures(TABLE_1, { iterations }),
    note: "GMRES stops at a relative residual of h², and its count hardly grows with the grid.",
  };
  return [accuracy, cost];
}

const paperStudies: StudyDefinition[] = [
  ...ellipseStudies(
    10,
    {
      phi_grid: [3.31e-4, 8.46e-5, 2.43e-5, 5.37e-6],
      phi_x: [2.51e-3, 3.42e-4, 9.85e-5, 3.84e-5],
      phi_y: [1.75e-3, 3.84e-4, 1.13e-4, 3.5e-5],
    },
    [7, 9, 10, 10],
    [
      secondOrder("phi_grid", 2e-6),
      nearlySecondOrder("phi_x", 9.8e-6),
      nearlySecondOrder("phi_y", 1.3e-5),
      nearlySecondOrder("phi_surface", 2e-6),
      nearlySecondOrder("dphi_dn_in", 1.5e-6),
      nearlySecondOrder("dphi_dn_out", 1.5e-5),
    ],
  ),
  ...ellipseStudies(
    0.1,
    {
      phi_grid: [7.99e-4, 1.27e-4, 3.08e-5, 5.37e-6],
      phi_x: [5.07e-3, 5.21e-4, 1.91e-4, 2.85e-5],
      phi_y: [5.16e-3, 6.1e-4, 2.52e-4, 3.12e-5],
    },
    [6, 6, 7, 7],
    [
      secondOrder("phi_grid", 1.9e-6),
      nearlySecondOrder("phi_x", 6.9e-6),
      nearlySecondOrder("phi_y", 8.3e-6),
      nearlySecondOrder("phi_surface", 1.3e-6),
      nearlySecondOrder("dphi_dn_in", 9.5e-6),
      nearlySecondOrder("dphi_dn_out", 9.5e-7),
    ],
  ),
  {
    solver: iimIb2d,
    case: mmsInterfaceCircle,
    tier: "full",
    ladder: PAPER_LADDER,
    checks: [secondOrder("phi_grid", 2.4e-4), secondOrder("phi_x", 1.5e-4)],
    published: figures(
      TABLE_2,
      { phi_grid: [3.07e-3, 7.72e-4, 1.93e-4, 4.84e-5], phi_x: [1.45e-3, 4.44e-4, 1.1e-4, 2.85e-5] },
      "max",
    ),
    note:
      "The largest error in φ is that of the wall value, which lies midway between a cell and its ghost: " +
      "h²φ_xx/8, or 7.8e-3 at n = 32 in the corners. The paper does not say how it treats the walls.",
  },
  {
    solver: iimIb2dSmoothed,
    case: mmsInterfaceCircle,
    tier: "full",
    ladder: PAPER_LADDER,
    checks: [
      { kind: "order", quantity: "phi_grid", expected: 1, ceiling: 0.015 },
      order("phi_x", "l1", 1, 0.017),
      { kind: "invariant", quantity: "phi_x", norm: "max", atLeast: 0.3 },
    ],
    published: figures(
      TABLE_2,
      { phi_grid: [2.84e-2, 8.57e-3, 4.28e-3, 2.45e-3], phi_x: [0.634, 0.591, 0.632, 0.68] },
      "max",
    ),
    note:
      "φ is first order and its slope does not converge, as the paper finds. The slope's error is half its " +
      "jump of 4.5 at the interface, which no continuous slope can beat; the paper's figures are smaller.",
  },
];

/** `ceilings` are for φ and the traction. */
function offCentreStudy(R: number, aspect: number, ceilings: readonly [number, number]): StudyDefinition {
  const isQuick = aspect !== 1 && R === 1e3;
  return {
    solver: iimIb2d,
    case: taylorCylinderField,
    label: `${aspect === 1 ? "circle" : "ellipse"}-R=${R}`,
    tier: isQuick ? "quick" : "full",
    parameters: { R, aspect, offset: 0.13 },
    ladder: { refine: "space", n: [12, 18, 27, 40, 60] },
    checks: [secondOrder("phi_grid", ceilings[0]), nearlySecondOrder("traction", ceilings[1])],
  };
}

const cylinderStudies: StudyDefinition[] = [
  {
    solver: iimIb2d,
    case: taylorCylinderField,
    tier: "quick",
    compare: "quick",
    ladder: { refine: "space", n: [8, 16, 32] },
    checks: [
      secondOrder("phi", 4.2e-4),
      secondOrder("phi_grid", 7.9e-4),
      nearlySecondOrder("E_grid", 1.8e-3),
      nearlySecondOrder("E_in", 1.1e-3),
      nearlySecondOrder("E_out", 4e-3),
      nearlySecondOrder("q", 1.1e-3),
      nearlySecondOrder("traction", 5.4e-3),
    ],
  },
  offCentreStudy(1e-3, 1, [2.1e-4, 3.6e-3]),
  offCentreStudy(0.1, 1, [1.6e-4, 2.5e-3]),
  offCentreStudy(10, 1, [3.6e-4, 3.2e-3]),
  offCentreStudy(1e3, 1, [5.2e-4, 4.9e-3]),
  offCentreStudy(1e-3, 1.5, [3.3e-4, 5.5e-3]),
  offCentreStudy(0.1, 1.5, [2.6e-4, 4e-3]),
  offCentreStudy(10, 1.5, [1.3e-3, 2.7e-2]),
  offCentreStudy(1e3, 1.5, [1.5e-3, 0.032]),
  {
    solver: iimIb2d,
    case: taylorCylinderField,
    label: "R=1",
    tier: "quick",
    parameters: { R: 1, aspect: 1.5, offset: 0.13 },
    ladder: { refine: "space", n: [12, 18, 27, 40] },
    checks: ["phi_grid", "traction"].map((quantity) => ({
      kind: "order",
      quantity,
      expected: 2,
      atLeast: 1.6,
      ceiling: 1e-10,
      floor: 1e-10,
      fit: "all",
    })),
    note: "With equal conductivities the field is uniform, and the method is exact to round-off.",
  },
  {
    solver: iimIb2dSmoothed,
    case: taylorCylinderField,
    tier: "quick",
    compare: "quick",
    ladder: { refine: "space", n: [8, 16, 32] },
    checks: [
      { kind: "order", quantity: "phi", expected: 1, ceiling: 3.7e-3 },
      order("E_grid", "l1", 1, 6.7e-3),
      { kind: "invariant", quantity: "E_grid", norm: "max", atLeast: 0.3 },
    ],
  },
];

const screenedStudies: StudyDefinition[] = [
  {
    solver: iimIb2d,
    case: mmsInterfaceScreened,
    tier: "quick",
    ladder: { refine: "space", n: [32, 64, 128, 256] },
    checks: [
      secondOrder("phi", 1.4e-5),
      secondOrder("phi_grid", 2.3e-5),
      nearlySecondOrder("phi_y", 2.6e-4),
      nearlySecondOrder("dphi_dn_out", 5.6e-5),
    ],
  },
  {
    solver: iimIb2d,
    case: chargedDisc,
    tier: "quick",
    compare: "quick",
    ladder: { refine: "space", n: [32, 64, 128, 256] },
    checks: [
      secondOrder("phi", 1.1e-4),
      secondOrder("phi_grid", 2.2e-4),
      nearlySecondOrder("dphi_dn_out", 4.3e-5),
    ],
  },
  {
    solver: iimIb2dSmoothed,
    case: chargedDisc,
    tier: "full",
    compare: "quick",
    ladder: { refine: "space", n: [32, 64, 128, 256] },
    checks: [{ kind: "order", quantity: "phi", expected: 1, ceiling: 0.12 }],
  },
  {
    solver: iimIb2dSmoothed,
    case: chargedDisc,
    label: "coarse",
    tier: "quick",
    ladder: space(48),
    checks: [...errorsBelow({ phi: 0.4, phi_grid: 0.56 }), meanErrorBelow("phi_y", 0.094)],
  },
];

export const potentialStudies: readonly StudyDefinition[] = [
  ...paperStudies,
  ...cylinderStudies,
  ...screenedStudies,
];
