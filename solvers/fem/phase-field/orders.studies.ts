/** Orders on the two manufactured flows, for any phase-field scheme. */
import { manufacturedPhaseField } from "../../../mms/cases/phase-field.ts";
import { taylorGreenElectrokinetic } from "../../../references/phase-field/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { atMost, order, orders } from "../../common.studies.ts";
import {
  phaseFieldFem,
  phaseFieldFractional,
  phaseFieldMonolithic,
  phaseFieldUncorrected,
} from "./solver.ts";

type Ceilings = Readonly<Partial<Record<"phi" | "g" | "c_1" | "c_2" | "V" | "u" | "p", number>>>;

/** τ ∝ h², from this many steps on the coarsest mesh. */
export function diffusive(firstSteps: number, ...n: number[]): Ladder {
  return { refine: "space", n, steps: n.map((cells) => Math.round(firstSteps * (cells / n[0]) ** 2)) };
}

/** In L2. The velocity is quadratic, and may show order 3 until the other fields' errors reach it. */
export function inSpace(ceilings: Ceilings, least: Ceilings = {}): Check[] {
  const lowest: Ceilings = { g: 1.4, p: 1.4, ...least };
  return Object.entries(ceilings).map(([quantity, ceiling]) =>
    order(quantity, "l2", 2, ceiling, { atLeast: lowest[quantity as keyof Ceilings] }),
  );
}

const TIME_LADDER: Ladder = { refine: "time", n: 12, steps: [10, 20, 40, 80] };

export function inTime(ceilings: Ceilings): Check[] {
  return Object.entries(ceilings).map(([quantity, ceiling]) =>
    order(quantity, "l2", 1, ceiling, { successive: true, atLeast: 0.85, atMost: 1.15 }),
  );
}

const box = { case: manufacturedPhaseField } as const;
const vortex = { case: taylorGreenElectrokinetic } as const;

const PROJECTION =
  "The projection's own error in u is of second order in τ and rules the coarse levels, so u may show a higher order. Its finest error in space is the split scheme's.";

const byVariant = [phaseFieldFem, phaseFieldMonolithic, phaseFieldFractional].flatMap(
  (solver): StudyDefinition[] => {
    const projects = solver === phaseFieldFractional;
    const least = projects ? { p: 1 } : {};
    return [
      {
        ...box,
        solver,
        tier: "full",
        compare: "full",
        options: { distortion: 0.15 },
        ladder: diffusive(1, 16, 32, 64),
        checks: [
          ...inSpace({ phi: 1.5e-3, g: 0.017, c_1: 6e-4, c_2: 2e-4, V: 3e-4, p: 0.011 }, least),
          order("u", "l2", 2, 5e-5, projects ? { atMost: 4 } : {}),
        ],
        note: `On meshes whose inner vertices are moved by up to 15% of a cell. ${projects ? PROJECTION : ""}`.trim(),
      },
      {
        ...vortex,
        solver,
        tier: solver === phaseFieldMonolithic ? "long" : "full",
        compare: "full",
        ladder: diffusive(1, 16, 32, 64),
        checks: inSpace({ phi: 2e-3, g: 1.2e-3, c_1: 1e-3, c_2: 1e-3, V: 6e-4, u: 6e-5, p: 9e-3 }, least),
      },
      {
        ...box,
        solver,
        label: "time",
        tier: "full",
        parameters: { t: 0.1 },
        ladder: TIME_LADDER,
        checks: [
          ...inTime({ phi: 3e-5, c_1: 7e-5 }),
          ...(projects
            ? [order("u", "l2", 1, 3e-5, { successive: true, atLeast: 0.85, atMost: 3 })]
            : inTime({ u: 7e-6 })),
        ],
        note: projects ? PROJECTION : undefined,
      },
    ];
  },
);

const DEMIXING = {
  reason:
    "These fluids demix at a rate of about 35, which amplifies errors some thirty times by t = 0.1. A coarse mesh slows the short waves that grow fastest, and so shows less of it: the pairwise orders are still rising, at 1.56 to 1.67, by n = 36. The paper goes on to n = 256, with 1,000 steps.",
  holds: { atLeast: 1.25 },
};

export const orderStudies: StudyDefinition[] = [
  {
    ...vortex,
    solver: phaseFieldFem,
    label: "coarse",
    tier: "quick",
    parameters: { z: 2, eps: 0.9 },
    ladder: { refine: "space", n: [8, 12, 18], steps: [1, 2, 5] },
    checks: [
      ...inSpace({ phi: 0.02, g: 7.6e-3, c_1: 0.01, c_2: 8.2e-3, V: 0.011, u: 7.4e-4, p: 0.061 }),
      atMost("sourceGap", 1e-11),
    ],
    note: "sourceGap is the distance between this case's sources, written out by hand, and those that the generator derives.",
  },
  ...byVariant,
  {
    ...vortex,
    solver: phaseFieldFem,
    label: "published-time",
    tier: "long",
    parameters: { t: 0.1 },
    ladder: diffusive(32, 16, 24, 36),
    checks: [
      ...orders("l2", 2, { phi: 0.011, c_1: 0.014, c_2: 5.9e-3 }, { gap: DEMIXING }),
      ...inSpace({ g: 0.014, V: 1e-3, u: 3.6e-4, p: 0.015 }),
    ],
    note: "A long step misses part of the demixing and so flatters a coarse mesh. Even the coarsest level therefore takes 32.",
  },
  {
    ...vortex,
    solver: phaseFieldUncorrected,
    tier: "full",
    parameters: { t: 0.1 },
    ladder: { refine: "space", n: [12, 18, 27], steps: [8, 18, 40] },
    checks: inSpace({ u: 2e-3 }),
    control: {
      fault: "The source of momentum lacks ½ρ′S_φu.",
      failsWith: ["stalls", "grows", "order-too-low", "above-ceiling"],
    },
  },
  {
    ...box,
    solver: phaseFieldFractional,
    label: "tetrahedra",
    tier: "full",
    options: { velocityDegree: 1 },
    parameters: { dimensions: 3, t: 0.004 },
    ladder: { refine: "space", n: [4, 8, 16], steps: [1, 2, 4] },
    checks: inSpace({ phi: 0.02, c_1: 8e-3, c_2: 3e-3, V: 4e-3 }, { phi: 1.7, c_1: 1.7, c_2: 1.7, V: 1.7 }),
    note: "The run is so short that its steps add nothing to the mesh's error.",
  },
];
