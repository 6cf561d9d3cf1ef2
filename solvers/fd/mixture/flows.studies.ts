/** What Boyer (2002, §4.4 and §5) says of his pictures, as measured quantities. */
import type { Settings } from "../../../problems/settings.ts";
import {
  fallingDrop,
  mixingCavity,
  rayleighTaylor,
  shearedSpinodal,
} from "../../../references/mixture/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { atMost, outcome, space } from "../../common.studies.ts";
import { mixture, murmanMixture } from "./solver.ts";

/** The paper's α and Pe on fewer cells than its 100 a side, with h/α and the interface's time α²Pe kept. */
function coarsened(cells: number): Settings {
  const share = cells / 100;
  return { alpha: Math.sqrt(5e-5) / share, Pe: 1000 * share * share };
}

function noted(cells: number, claim: string): string {
  return `${claim} The grid has ${cells} cells per unit length where the paper's has 100, with the same h/α and α²Pe.`;
}

const SOUND: readonly Check[] = [atMost("phaseDrift", 1e-9), atMost("largestPhase", 1.02)];

const CAPILLARITIES: Ladder = { refine: "parameter", name: "KRe", values: [100, 10, 0.1], n: 50 };
const LENGTHENS: Check = { kind: "trend", quantity: "length", direction: "rises" };
const THIN: Check = { kind: "outcome", quantity: "interface", expected: "thin", take: "every" };
const SMEARED: Check = { ...THIN, expected: "smeared" };
const CAVITY = { case: mixingCavity, tier: "full", parameters: coarsened(50) } as const;

const cavity: readonly StudyDefinition[] = [
  {
    ...CAVITY,
    solver: mixture,
    ladder: CAPILLARITIES,
    checks: [LENGTHENS, THIN, atMost("subcycles", 4), ...SOUND],
    published: [{ quantity: "subcycles", value: 4, source: "Boyer 2002, §4.3.2: at most" }],
    note: noted(
      50,
      "The weaker the capillarity, the further the interface is drawn out. The paper gives no lid speed; at ours it is bent at K·Re = 100 too.",
    ),
  },
  {
    ...CAVITY,
    solver: murmanMixture,
    ladder: CAPILLARITIES,
    checks: [LENGTHENS, SMEARED, ...SOUND],
    note: noted(
      50,
      "Upwind transport leaves the interface 1.8 times as wide as at equilibrium, where the limited scheme leaves it under 1.2.",
    ),
  },
  ...[mixture, murmanMixture].map(
    (solver): StudyDefinition => ({
      ...CAVITY,
      solver,
      label: "passive",
      parameters: { ...coarsened(50), KRe: 0 },
      ladder: space(50),
      checks: [solver === mixture ? THIN : SMEARED, ...SOUND],
      note: noted(50, "With no capillarity the interface is only carried."),
    }),
  ),
  {
    ...CAVITY,
    solver: mixture,
    label: "diffusion",
    parameters: { alpha: coarsened(50).alpha, t: 30 },
    ladder: { refine: "parameter", name: "Pe", values: [1e9, 250], n: 50 },
    checks: [{ kind: "trend", quantity: "width", direction: "falls" }, ...SOUND],
    note: noted(
      50,
      "Without the Cahn-Hilliard term nothing restores the interface's width. That takes time to show: at t = 10 the widths are still 1.15 and 1.13.",
    ),
  },
];

const HEAVY = { solver: mixture, tier: "full", parameters: coarsened(64), ladder: space(32) } as const;

export const flowStudies: readonly StudyDefinition[] = [
  ...cavity,
  {
    solver: mixture,
    case: shearedSpinodal,
    tier: "full",
    parameters: coarsened(50),
    ladder: { refine: "parameter", name: "U", values: [10, 1], n: 50 },
    checks: [
      { kind: "outcome", quantity: "pattern", expected: "layers", take: "every" },
      { kind: "trend", quantity: "layers", direction: "falls" },
      ...SOUND,
    ],
    note: noted(
      50,
      "The mixture separates and aligns, in more layers at speed 10 than at speed 1 after the same strain.",
    ),
  },
  {
    ...HEAVY,
    case: rayleighTaylor,
    checks: [outcome("spike", "reaches the floor"), ...SOUND],
    note: noted(64, "At a density ratio of 1000 the spike falls from 0.55 to the floor."),
  },
  {
    ...HEAVY,
    case: fallingDrop,
    checks: [outcome("impact", "splashes"), ...SOUND],
    note: noted(
      64,
      "At a density ratio of 1000 and one viscosity, a wave climbs over a radius above the level of rest.",
    ),
  },
  {
    ...HEAVY,
    case: fallingDrop,
    label: "viscous",
    parameters: { ...HEAVY.parameters, lambda: 50 },
    checks: [outcome("impact", "merges quietly"), ...SOUND],
    note: noted(
      64,
      "Fifty times as viscous, the drop joins the pool and raises a swell of 0.3 radii, against 1.6. The line between them, one radius, is ours.",
    ),
  },
  {
    solver: mixture,
    case: rayleighTaylor,
    label: "coarse",
    tier: "full",
    parameters: coarsened(24),
    ladder: space(12),
    checks: [outcome("spike", "reaches the floor"), ...SOUND],
    note: noted(24, "The whole scheme at a density ratio of 1000, with its own steps."),
  },
];
