/** Poisson's and the heat equation about an immersed curve. The box is 2 wide, so the thesis's h is 2/n. */
import { mmsImmersedHeat, mmsImmersedPoisson } from "../../mms/cases/immersed-curve.ts";
import {
  immersedCircle,
  immersedCircleHeat,
  immersedStarfish,
  immersedStarfishHeat,
} from "../../references/immersed/cases.ts";
import type { Check, PublishedCheck } from "../../runner/checks.ts";
import type { PublishedFigure, StudyDefinition } from "../../runner/study.ts";
import { l2ErrorsBelow, order, space } from "../common.studies.ts";
import { ibpmDelta, ibpmEwod, ibpmKnownJump } from "./solver.ts";

const QUICK = [40, 80, 160];
const FULL = [80, 160, 320, 640];
const TABLED = [40, ...FULL];

/** Largest errors at each n of TABLED. */
interface Table {
  readonly source: string;
  readonly errors: readonly number[];
}

function table(number: number, column: string, ...errors: number[]): Table {
  return { source: `Young 2011, Table 4.${number} (${column})`, errors };
}

const CIRCLE = {
  jump: table(1, "IIM", 1.1096e-3, 2.6564e-4, 6.4824e-5, 1.6968e-5, 4.2166e-6),
  narrow: table(1, "E_2h", 4.5153e-3, 1.3215e-3, 3.6191e-4, 1.0083e-4, 2.7896e-5),
  wide: table(1, "E_4h", 2.2293e-4, 1.0061e-4, 1.5614e-5, 3.1856e-6, 7.9941e-7),
};
const STARFISH = {
  narrow: table(2, "E_2h", 1.6268e-3, 3.7317e-4, 9.7871e-5, 2.1774e-5, 6.5866e-6),
  wide: table(2, "E_4h", 3.2765e-4, 1.4711e-5, 4.3026e-6, 8.1993e-7, 1.7518e-7),
};
const CIRCLE_HEAT = {
  jump: table(3, "IIM", 8.9818e-4, 2.219e-4, 5.4819e-5, 1.4245e-5, 3.527e-6),
  narrow: table(3, "E_2h", 5.4614e-3, 1.5869e-3, 4.3306e-4, 1.2046e-4, 3.3303e-5),
  wide: table(3, "E_4h", 2.8553e-4, 1.1395e-4, 1.7717e-5, 4.0035e-6, 1.0031e-6),
};
const STARFISH_HEAT = {
  narrow: table(4, "E_2h", 2.934e-3, 1.2812e-3, 1.5227e-4, 5.2229e-5, 2.2515e-5),
  wide: table(4, "E_4h", 1.6373e-3, 3.9582e-4, 9.3478e-5, 2.2877e-5, 5.4312e-6),
};

function figures({ source, errors }: Table, levels: readonly number[]): PublishedFigure[] {
  return levels.map((n) => ({ quantity: "u", norm: "max", n, value: errors[TABLED.indexOf(n)], source }));
}

function nearTable({ source, errors }: Table, levels: readonly number[]): PublishedCheck {
  const entries = levels.map((n) => [n, errors[TABLED.indexOf(n)]] as const);
  return { kind: "published", quantity: "u", source, errors: Object.fromEntries(entries), factor: 3 };
}

/** Errors scatter with how the curve cuts the grid, so all levels are fitted. */
function secondOrder(ceiling: number, atLeast: number = 1.8): Check {
  return order("u", "max", 2, ceiling, { fit: "all", atLeast });
}

function exact(quantity: string): Check {
  return { kind: "invariant", quantity, norm: "max", atMost: 1e-9 };
}

const WIDE = { solver: ibpmEwod } as const;
const NARROW = { solver: ibpmEwod, options: { reach: 1 } } as const;
const JUMP = { solver: ibpmKnownJump, parameters: { given: "jump" } } as const;
const NARROW_NOTE =
  "Some 3 × 3 blocks hold no quadratic, and the largest error nears second order only slowly, as in the thesis.";

const quickSteady: StudyDefinition[] = (
  [
    {
      ...WIDE,
      case: immersedCircle,
      compare: "quick",
      checks: [secondOrder(1.9e-5), exact("u_inside")],
      published: figures(CIRCLE.wide, QUICK),
      note: "Each side is solved from its own nodes alone, so the constant inside is exact.",
    },
    {
      ...NARROW,
      case: immersedCircle,
      label: "narrow",
      checks: [secondOrder(3.2e-4, 1.5)],
      published: figures(CIRCLE.narrow, QUICK),
      note: NARROW_NOTE,
    },
    { ...JUMP, case: immersedCircle, checks: [secondOrder(1e-4)], published: figures(CIRCLE.jump, QUICK) },
    {
      ...WIDE,
      case: immersedStarfish,
      compare: "quick",
      checks: [secondOrder(1.3e-5)],
      published: figures(STARFISH.wide, QUICK),
    },
    {
      ...NARROW,
      case: immersedStarfish,
      label: "narrow",
      checks: [secondOrder(2e-4, 1.5)],
      published: figures(STARFISH.narrow, QUICK),
      note: NARROW_NOTE,
    },
    {
      ...WIDE,
      case: mmsImmersedPoisson,
      compare: "quick",
      checks: [secondOrder(4.4e-5), order("du_dn", "l2", 2, 4.4e-4, { fit: "all", atLeast: 1.7 })],
    },
    {
      ...NARROW,
      case: mmsImmersedPoisson,
      label: "narrow",
      checks: [secondOrder(5e-4, 1.5), order("du_dn", "l2", 1, 0.021)],
    },
    {
      ...JUMP,
      case: mmsImmersedPoisson,
      checks: [secondOrder(8.7e-5)],
      note: "The jump and the source vary along the curve, so every term of the correction counts.",
    },
    {
      solver: ibpmDelta,
      case: immersedCircle,
      compare: "quick",
      checks: [order("u", "max", 1, 7.2e-3, { fit: "all", atLeast: 0.7, atMost: 1.3 })],
    },
  ] satisfies Omit<StudyDefinition, "tier" | "ladder">[]
).map((study) => ({ ...study, tier: "quick", ladder: space(...QUICK) }));

const exactness: StudyDefinition[] = [
  {
    ...WIDE,
    case: immersedStarfish,
    label: "quadratic",
    tier: "quick",
    parameters: { field: "quadratic" },
    ladder: space(40),
    checks: [exact("u")],
  },
  {
    ...NARROW,
    case: immersedStarfish,
    label: "quadratic-narrow",
    tier: "quick",
    parameters: { field: "quadratic" },
    ladder: space(40),
    checks: [exact("u")],
    control: {
      fault: "a 3 × 3 block, cut by the curve, is too small for a quadratic",
      failsWith: ["broken-invariant"],
    },
  },
  {
    solver: ibpmDelta,
    case: mmsImmersedPoisson,
    label: "second-order",
    tier: "quick",
    ladder: space(20, 40, 80),
    checks: [order("u", "max", 2, 0.013)],
    control: { fault: "delta functions interpolate across the kink", failsWith: ["order-too-low"] },
  },
];

const heat: StudyDefinition[] = [
  {
    ...WIDE,
    case: mmsImmersedHeat,
    tier: "quick",
    compare: "quick",
    ladder: space(20, 40, 80),
    checks: [secondOrder(1.7e-4), ...l2ErrorsBelow({ du_dn: 2.3e-3 })],
  },
  { ...JUMP, case: mmsImmersedHeat, tier: "quick", ladder: space(20, 40, 80), checks: [secondOrder(1.6e-4)] },
  {
    ...WIDE,
    case: immersedStarfishHeat,
    label: "time",
    tier: "quick",
    ladder: { refine: "time", n: 32, steps: [16, 32, 64, 128] },
    checks: [order("u", "max", 2, 1.15e-4, { successive: true })],
    note: "Outside the starfish u starts at 0, which disagrees with the curve's data. The first Euler steps damp that.",
  },
  {
    ...WIDE,
    case: mmsImmersedHeat,
    label: "time",
    tier: "full",
    ladder: { refine: "time", n: 80, steps: [8, 16, 32, 64] },
    checks: [order("u", "max", 2, 1.6e-5, { successive: true })],
  },
  ...[mmsImmersedPoisson, mmsImmersedHeat].map(
    (source): StudyDefinition => ({
      solver: ibpmDelta,
      case: source,
      tier: "full",
      compare: "quick",
      ladder: space(...QUICK),
      checks: [order("u", "max", 1, 7e-3, { fit: "all", atLeast: 0.7, atMost: 1.3 })],
    }),
  ),
];

/** Down to h = 0.003125. `stepsPerCell` times n steps keep the error in time no larger than that in space. */
function againstTable(
  study: Pick<StudyDefinition, "solver" | "case" | "options" | "parameters" | "compare">,
  tabled: Table,
  ceiling: number,
  stepsPerCell?: number,
): StudyDefinition {
  const isNarrow = study.options !== undefined;
  const atLeast = isNarrow ? 1.5 : 1.9;
  return {
    ...study,
    label: isNarrow ? "table-narrow" : "table",
    tier: "full",
    ladder: {
      refine: "space",
      n: FULL,
      steps: stepsPerCell === undefined ? undefined : FULL.map((n) => n * stepsPerCell),
    },
    checks: [secondOrder(ceiling, atLeast), nearTable(tabled, FULL)],
    published: figures(tabled, FULL),
    note: isNarrow ? NARROW_NOTE : undefined,
  };
}

const tables: StudyDefinition[] = [
  againstTable({ ...WIDE, case: immersedCircle }, CIRCLE.wide, 1.6e-6),
  againstTable({ ...NARROW, case: immersedCircle }, CIRCLE.narrow, 3e-5),
  againstTable({ ...JUMP, case: immersedCircle }, CIRCLE.jump, 9e-6),
  {
    ...againstTable({ ...WIDE, case: immersedStarfish }, STARFISH.wide, 3.6e-7),
    checks: [
      secondOrder(3.6e-7, 1.9),
      nearTable(STARFISH.wide, FULL.slice(1)),
      {
        ...nearTable(STARFISH.wide, [80]),
        gap: {
          reason:
            "At h = 0.025 an arm's flank runs along a grid line, so the block has three columns and extrapolates a quadratic " +
            "over a whole cell. The table's entry there is 22 times below the one before it.",
          holds: { factor: 4.5 },
        },
      },
    ],
  },
  againstTable({ ...NARROW, case: immersedStarfish }, STARFISH.narrow, 1.8e-5),
  againstTable({ ...WIDE, case: immersedCircleHeat, compare: "full" }, CIRCLE_HEAT.wide, 2e-6, 0.1),
  againstTable({ ...NARROW, case: immersedCircleHeat }, CIRCLE_HEAT.narrow, 4e-5, 0.1),
  againstTable({ ...JUMP, case: immersedCircleHeat }, CIRCLE_HEAT.jump, 8e-6, 0.1),
  againstTable({ ...WIDE, case: immersedStarfishHeat, compare: "full" }, STARFISH_HEAT.wide, 2e-5, 0.5),
  againstTable({ ...NARROW, case: immersedStarfishHeat }, STARFISH_HEAT.narrow, 4e-5, 0.5),
];

export const immersedStudies: StudyDefinition[] = [...quickSteady, ...exactness, ...heat, ...tables];
