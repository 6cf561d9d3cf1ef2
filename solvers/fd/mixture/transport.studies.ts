/** Transport alone, at a Courant number of 0.4 summed over both axes. */
import type { Settings } from "../../../problems/settings.ts";
import { carriedWave, reversedVortex } from "../../../references/mixture/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, order, within } from "../../common.studies.ts";
import { mixture, murmanMixture } from "./solver.ts";

const SOURCE = "An independent computation by the same formulas";
const BOUNDED: readonly Check[] = [atMost("phaseDrift", 1e-13), atMost("overshoot", 1e-14)];
/** The tabled errors have three digits. */
const MARGIN = 1.01;
/** What holds whichever way the flow is set to run. Along an axis or a diagonal, the tabled errors ask for more. */
const ANY_DIRECTION = { atLeast: 0.9 };

/** The mean errors are within 1% of `errors`: from above on every level, and from below on the finest. */
function tabled(
  stepsPerCell: number,
  errors: Readonly<Record<number, number>>,
  ...more: Check[]
): Pick<StudyDefinition, "ladder" | "checks" | "published"> {
  const n = Object.keys(errors).map(Number);
  return {
    ladder: { refine: "space", n, steps: n.map((cells) => stepsPerCell * cells) },
    checks: [
      { kind: "published", quantity: "phi", norm: "l1", source: SOURCE, errors, factor: MARGIN },
      {
        kind: "invariant",
        quantity: "phi",
        norm: "l1",
        take: "finest",
        atLeast: errors[Math.max(...n)] / MARGIN,
      },
      ...more,
      ...BOUNDED,
    ],
    published: n.map((cells) => ({
      quantity: "phi",
      norm: "l1",
      n: cells,
      value: errors[cells],
      source: SOURCE,
    })),
  };
}

const COARSE = { label: "coarse", tier: "quick" } as const;
const BACKWARD: Settings = { u: -1, v: -0.7, t: 0.3 };

export const transportStudies: readonly StudyDefinition[] = [
  {
    solver: murmanMixture,
    case: carriedWave,
    tier: "full",
    compare: "quick",
    ...tabled(1.25, { 32: 6.88e-2, 64: 3.59e-2, 128: 1.83e-2 }, order("phi", "l1", 1, 3.6e-2)),
  },
  {
    solver: mixture,
    case: carriedWave,
    tier: "full",
    compare: "quick",
    ...tabled(
      1.25,
      { 32: 7.48e-3, 64: 2.43e-3, 128: 7.04e-4 },
      order("phi", "l1", 1.8, 1.4e-3, ANY_DIRECTION),
    ),
    note: "The limiter clips each crest, so the order is a little under 2.",
  },
  {
    solver: mixture,
    case: carriedWave,
    label: "diagonal",
    tier: "full",
    parameters: { v: 1 },
    ...tabled(
      2.5,
      { 32: 1.37e-2, 64: 4.46e-3, 128: 1.32e-3 },
      order("phi", "l1", 1.8, 2.6e-3, ANY_DIRECTION),
    ),
  },
  {
    solver: mixture,
    case: carriedWave,
    label: "oblique",
    tier: "full",
    parameters: { v: 0.5 },
    ...tabled(1.875, { 32: 1.31e-2, 64: 5.08e-3, 128: 2.21e-3, 256: 1.06e-3 }, order("phi", "l1", 1, 2.1e-3)),
    note: "Off the axes and the diagonals, the diffusion that keeps the bounds is of order δt.",
  },
  { solver: murmanMixture, case: reversedVortex, tier: "full", ...tabled(5, { 32: 1.31e-1, 64: 9.32e-2 }) },
  { solver: mixture, case: reversedVortex, tier: "full", ...tabled(5, { 32: 3.96e-2, 64: 1.57e-2 }) },
  { ...COARSE, solver: murmanMixture, case: reversedVortex, ...tabled(5, { 32: 1.31e-1 }) },
  { ...COARSE, solver: mixture, case: reversedVortex, ...tabled(5, { 32: 3.96e-2 }) },
  {
    ...COARSE,
    solver: mixture,
    case: carriedWave,
    parameters: { v: 0.5 },
    ...tabled(1.875, { 32: 1.31e-2 }),
  },
  ...[
    { solver: mixture, subcycles: 2, ceiling: 5.3e-3 },
    { solver: murmanMixture, subcycles: 3, ceiling: 0.09 },
  ].map(
    ({ solver, subcycles, ceiling }): StudyDefinition => ({
      solver,
      case: carriedWave,
      label: "subcycles",
      tier: "quick",
      parameters: BACKWARD,
      options: { aspect: 1.5 },
      ladder: { refine: "space", n: [16, 24, 36], steps: [4, 6, 9] },
      checks: [
        { kind: "trend", quantity: "phi", norm: "l1", direction: "falls" },
        { kind: "invariant", quantity: "phi", norm: "l1", take: "finest", atMost: ceiling },
        {
          kind: "value",
          quantity: "subcycles",
          figure: { value: subcycles, source: "Boyer 2002, Eqs. 4.1 and 4.6" },
          tolerance: 0,
        },
        within("speed", 1e-12),
        ...BOUNDED,
      ],
      note: "On oblong cells at Courant numbers of 1.2 and 1.26, the bounds need 3 upwind sub-steps and 2 limited ones.",
    }),
  ),
];
