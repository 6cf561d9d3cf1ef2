/** The free drop in time: staying round, and relaxing to its steady shape. */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import * as cases from "../../../references/drops/cases.ts";
import { taylorTheory } from "../../../references/drops/taylor.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { space } from "../../common.studies.ts";
import { DROPS, orders, SOLVERS, THIRD_ORDER } from "./common.studies.ts";

export function transientStudies(geometry: PlaneGeometry): StudyDefinition[] {
  const [neutral, relaxing] =
    geometry === "planar"
      ? [cases.neutralDropPlanar, cases.relaxingDropPlanar]
      : [cases.neutralDropAxisymmetric, cases.relaxingDropAxisymmetric];
  const full = { solver: SOLVERS[geometry], tier: "full", ladder: space(8, 16, 32, 64) } as const;
  const short = { ...full, ladder: space(8, 16, 32), compare: "quick" } as const;
  const inTime = "The time step falls with the elements' length, and its third order is the lower.";
  const staysRound: Check = { kind: "value", quantity: "D", tolerance: 2e-3 };
  const relaxesAsTheory = (name: keyof typeof DROPS, Ca: number): StudyDefinition => {
    const figure = {
      value: taylorTheory({ geometry, ...DROPS[name], Ca }).tau,
      source: "First-order theory",
    };
    const isFurthest = geometry === "axisymmetric" && name === "prolate" && Ca === 0.1;
    return {
      ...full,
      case: relaxing,
      label: `${name}-Ca-${Ca}`,
      parameters: { ...DROPS[name], Ca },
      ladder: space(24, 48),
      checks: [
        { kind: "value", quantity: "tau", relative: true, tolerance: 1.3e-4 },
        { kind: "value", quantity: "slope", relative: true, tolerance: 1.2e-5 },
        {
          kind: "value",
          quantity: "tau",
          relative: true,
          tolerance: isFurthest ? 0.053 : 0.05,
          figure,
          model: true,
        },
      ],
      note: "The first-order τ is short by a share that grows with Ca: for the prolate sphere at Ca = 0.1, by 5.15% of itself against the nonlinear solution.",
    };
  };
  return [
    {
      ...short,
      case: neutral,
      checks: [
        ...orders(geometry, { u: [4.2e-7, 4.3e-8], shape: [1.8e-7, 1.6e-8], volumeDrift: [2e-5, 5.4e-7] }),
        ...orders(geometry, { traction: [3.2e-6, 2.4e-7], u_surface: [1.2e-6, 7.5e-8] }),
        staysRound,
      ],
    },
    {
      ...full,
      case: neutral,
      label: "fine",
      compare: "full",
      checks: [
        ...orders(geometry, { u: [3.4e-8, 4.1e-9], u_surface: [9.1e-8, 6.3e-9], traction: [2.8e-7, 2e-8] }),
        staysRound,
      ],
    },
    {
      ...full,
      case: neutral,
      label: "viscous",
      parameters: { lambda: 20, Ca: 0.1, offset: 0.2 },
      checks: orders(geometry, { u: [3.2e-9, 3.5e-10], shape: [6.7e-9, 3.8e-10] }),
    },
    {
      ...short,
      case: relaxing,
      ladder: space(12, 24, 48),
      checks: [
        ...orders(geometry, { shape: [1.4e-7, 6.6e-8] }, THIRD_ORDER),
        { kind: "value", quantity: "tau", relative: true, tolerance: 1.3e-4 },
      ],
      note: `${inTime} The errors of τ in space and in time differ in sign, so it has no order of its own.`,
    },
    {
      ...full,
      case: relaxing,
      label: "time",
      parameters: { Ca: 0.3, duration: 2 },
      ladder: { refine: "time", n: 32, steps: [16, 32, 64, 128, 256] },
      checks: orders(geometry, { D: [5.9e-9, 9.7e-9] }, { expected: 3, successive: true, floor: undefined }),
      note: "Each step also moves the markers along the spline, at an error of O(h⁶). On 16 elements that shows by 128 steps.",
    },
    {
      ...full,
      case: relaxing,
      label: "charging",
      parameters: { electricRe: 0.3, lambda: 2, R: 10, Q: 2 },
      checks: orders(geometry, { shape: [1e-6, 5.8e-7] }, THIRD_ORDER),
      note: `The charge starts from zero and is carried along. ${inTime}`,
    },
    ...[0.05, 0.1].flatMap((Ca) => [relaxesAsTheory("prolate", Ca), relaxesAsTheory("viscous", Ca)]),
  ];
}
