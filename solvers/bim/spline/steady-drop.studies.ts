/** The steady drop, and the drops that have no steady state. */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import * as cases from "../../../references/drops/cases.ts";
import { taylorTheory } from "../../../references/drops/taylor.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { space } from "../../common.studies.ts";
import { type Ceilings, DROPS, orders, SOLVERS } from "./common.studies.ts";

const THEORY = { planar: "Feng 2002", axisymmetric: "Taylor 1966" };
const SEPARATED = "Independent computation: fitted separated solutions";
const MULTIPOLE = "Independent computation: nonlinear multipole solution";

function inCa(...values: number[]): Ladder {
  return { refine: "parameter", name: "Ca", values, n: 64 };
}

function sharedStudies(geometry: PlaneGeometry): StudyDefinition[] {
  const isPlanar = geometry === "planar";
  const full = {
    solver: SOLVERS[geometry],
    case: isPlanar ? cases.steadyDropPlanar : cases.steadyDropAxisymmetric,
    tier: "full",
    ladder: space(16, 32, 64),
  } as const;
  const tabled = (source: string, [planar, axisymmetric]: readonly number[]): Check => ({
    kind: "value",
    quantity: "D",
    tolerance: 1e-5,
    figure: { value: isPlanar ? planar : axisymmetric, source },
  });
  const at = (
    label: string,
    parameters: Record<string, number>,
    ceilings: Ceilings,
    ...more: Check[]
  ): StudyDefinition => ({
    ...full,
    label,
    parameters,
    checks: [...orders(geometry, ceilings), ...more],
  });
  const slope = (drop: (typeof DROPS)["prolate"], tolerance: number): Check => ({
    kind: "value",
    quantity: "slope",
    take: "limit",
    relative: true,
    tolerance,
    figure: { value: taylorTheory({ geometry, ...drop, Ca: 1 }).k1, source: THEORY[geometry] },
  });
  const smallCa = (lambda: number, ceilings: Ceilings): StudyDefinition => ({
    ...full,
    label: `small-Ca-lambda-${lambda}`,
    parameters: { lambda },
    ladder: inCa(0.04, 0.02, 0.01, 0.005),
    checks: [
      slope({ ...DROPS.prolate, lambda }, 1e-5),
      ...orders(geometry, ceilings, { expected: 1, atLeast: 0.95, model: true }),
    ],
    note: "D/Ca tends to the theory at first order, so the theory's D errs at second order in Ca.",
  });
  const twoPoints = (name: keyof typeof DROPS, tolerance: number): StudyDefinition => ({
    ...full,
    label: `slope-${name}`,
    parameters: DROPS[name],
    ladder: inCa(0.1, 0.05),
    checks: [slope(DROPS[name], tolerance)],
    note: "The line through two values of D/Ca misses the slope by O(Ca²): by 0.11% for the prolate sphere, with exact D.",
  });
  const firstOrder = taylorTheory({ geometry, ...DROPS.prolate, Ca: 0.2 }).k1 * 0.2;
  return [
    {
      ...full,
      tier: "quick",
      compare: "quick",
      ladder: space(16, 32, 64, 128),
      checks: [
        ...orders(geometry, { D: [6.7e-9, 5e-10] }),
        ...orders(geometry, { shape: [1.1e-7, 7.3e-9] }, { successive: true }),
        tabled(MULTIPOLE, [0.03769857, 0.04969574]),
      ],
      published: [{ quantity: "D", value: firstOrder, source: `${THEORY[geometry]}, to first order in Ca` }],
      note: "The shape is judged by successive meshes: at large D the multipole shape is itself good to only 1e-8.",
    },
    at(
      "oblate",
      { R: 1.75, Q: 3.5 },
      { shape: [1.8e-7, 1.1e-8] },
      tabled(MULTIPOLE, [-0.04045353, -0.04237249]),
    ),
    at(
      "strong-prolate",
      { R: 5, Q: 0.5 },
      { D: [2.4e-7, 4.4e-9] },
      tabled(SEPARATED, [0.05908359384, 0.0865345807]),
    ),
    at(
      "strong-oblate",
      { R: 0.5, Q: 2, Ca: 0.1 },
      { D: [2.4e-7, 1.1e-8] },
      tabled(SEPARATED, [-0.06592061742, -0.0453430412]),
    ),
    at("lambda-0.01", { R: 0.2, Q: 1.3, lambda: 0.01, Ca: 0.15 }, { shape: [6.3e-7, 1.6e-8] }),
    at("lambda-100", { R: 20, Q: 4, lambda: 100, Ca: 0.13 }, { shape: [2.1e-7, 1.8e-8] }),
    {
      ...at("elongated", { R: 10, Q: 10, Ca: isPlanar ? 1.3 : 0.8 }, { shape: [1.9e-5, 2e-6] }),
      ladder: space(24, 48, 96, 192),
      note: "A dielectric drop about five times as long as it is wide, judged by successive meshes. The error in D changes sign on the way.",
    },
    smallCa(0.1, { slope: [4.2e-4, 8.8e-4] }),
    smallCa(10, { slope: [4.2e-4, 1e-3] }),
    twoPoints("prolate", isPlanar ? 1e-3 : 1.2e-3),
    twoPoints("viscous", 1e-3),
    at("all-but-rigid", { lambda: 1e9, offset: 0.3 }, { shape: [1.7e-7, 1.1e-8] }),
    {
      ...at("convected", { R: 10, Q: 2, electricRe: 1 }, { shape: [3.2e-7, 1.3e-8] }),
      ladder: space(16, 32, 64, 128),
    },
    {
      ...full,
      label: "stretching",
      parameters: isPlanar ? { R: 10, Q: 0.1, Ca: 1 } : { R: 0.1, Q: 2, Ca: 3 },
      ladder: space(64),
      checks: [{ kind: "outcome", quantity: "status", expected: "no-steady-state" }],
    },
  ];
}

/** The system S2 of Firouznia, Bryngelson and Saintillan, whose Mason number is (R + 2)/((Q + 2) Re_E). */
function convectedStudy(label: string, mason: number, value: number): StudyDefinition {
  const [R, Q] = [1 / 36.59, 0.57];
  return {
    solver: SOLVERS.axisymmetric,
    case: cases.steadyDropAxisymmetric,
    label,
    tier: "full",
    parameters: { R, Q, lambda: 1.41, electricRe: (R + 2) / ((Q + 2) * mason) },
    ladder: space(32, 64),
    checks: [{ kind: "value", quantity: "D", tolerance: 1e-7, figure: { value, source: SEPARATED } }],
    note: "Convection of the charge weakens the oblate deformation.",
  };
}

/** A rigid cylinder begins to turn at Re_E = (R + 1)²/(Q − R), which is 0.637 here. */
function quinckeStudy(label: string, electricRe: number, expected: string): StudyDefinition {
  return {
    solver: SOLVERS.planar,
    case: cases.steadyDropPlanar,
    label,
    tier: "full",
    parameters: { R: 0.1, Q: 2, lambda: 1000, Ca: 0.001, electricRe },
    ladder: space(32),
    checks: [{ kind: "outcome", quantity: "status", expected }],
    note: "Quincke rotation sets in at electricRe = 0.637. Beyond that the symmetric state is steady but unstable.",
  };
}

export function steadyDropStudies(geometry: PlaneGeometry): StudyDefinition[] {
  const both = sharedStudies(geometry);
  if (geometry === "planar") {
    return [
      ...both,
      quinckeStudy("below-quincke", 0.62, "completed"),
      quinckeStudy("above-quincke", 0.66, "no-steady-state"),
    ];
  }
  return [
    ...both,
    convectedStudy("no-convection", Number.POSITIVE_INFINITY, -0.02720992),
    convectedStudy("convection-mason-2.44", 2.44, -0.026136),
    convectedStudy("convection-mason-1.22", 1.22, -0.02515955),
    {
      solver: SOLVERS.axisymmetric,
      case: cases.steadyDropAxisymmetric,
      label: "pinching",
      tier: "full",
      parameters: { R: 0.1, Q: 2, Ca: 0.35 },
      ladder: space(16, 64),
      checks: [{ kind: "outcome", quantity: "status", expected: "pinch-off", take: "every" }],
      note: "The poles of this oblate drop sink in until they all but meet.",
    },
  ];
}
