/** Surface and charge in a given flow: the transforms, convection, conduction, time stepping and remeshing. */
import { mmsSurfaceTransport } from "../../../mms/cases/closed-surface.ts";
import { sphereChargeMode, spinningSphere, strainedSphere } from "../../../references/drops-3d/cases.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { below, errorsBelow, near, space } from "../../common.studies.ts";
import { FULL, IN_SPACE_AND_TIME, QUICK, secondOrder, spectral } from "./common.studies.ts";

function inSteps(n: number, ...steps: number[]): Ladder {
  return { refine: "time", n, steps };
}

/** δ, and the steps of a run of one relaxation time, for a charge of degree 3. */
const SMOOTHING = { delta: 0.002, steps: 10 };

export const carriedStudies: StudyDefinition[] = [
  {
    ...FULL,
    case: strainedSphere,
    label: "transforms",
    parameters: { strain: 0, aspect: 2, gradient: 1 },
    ladder: { refine: "space", n: [8, 16, 24, 32], steps: [1, 1, 1, 1] },
    checks: [
      { kind: "value", quantity: "q", take: "every", tolerance: 1e-12 },
      ...spectral({ curvature: 1.7e-6 }),
    ],
    note: "Nothing moves. The charge is analysed and synthesised again, and the curvature is cut back to N degrees.",
  },
  {
    ...QUICK,
    case: strainedSphere,
    label: "reparametrisation",
    parameters: { strain: 0, aspect: 1.5, gradient: 1, distortion: 0.1 },
    ladder: { refine: "space", n: [16], steps: [4] },
    checks: [
      ...errorsBelow({ shape: 5.2e-7, q: 2e-7, normal: 1.3e-5, curvature: 2.4e-4 }),
      near("initialHighModeEnergy", 3e-3, "that of the distorted map", 9.1e-5),
      below("highModeEnergy", 1.7e-5),
    ],
    note: "Nothing moves but the nodes, which start unevenly spread over a spheroid.",
  },
  {
    ...QUICK,
    case: strainedSphere,
    compare: "quick",
    ladder: space(6, 8, 10),
    checks: [
      ...spectral({ q: 2e-3, shape: 4.9e-4, D: 2.8e-4, normal: 4.4e-3 }, IN_SPACE_AND_TIME),
      below("volumeDrift", 7e-5),
      below("chargeDrift", 1.7e-3),
    ],
  },
  {
    ...FULL,
    case: spinningSphere,
    label: "charging",
    parameters: { spin: 0, duration: 1 },
    ladder: inSteps(4, 8, 16, 32, 64),
    checks: secondOrder({ q: 2.4e-5, phi: 4.4e-6 }),
  },
  {
    ...QUICK,
    case: spinningSphere,
    label: "time",
    parameters: { offset: 0.2, duration: 1 },
    ladder: inSteps(4, 10, 20, 40),
    checks: secondOrder({ q: 8.8e-5, phi: 1.7e-5 }),
  },
  {
    ...FULL,
    case: spinningSphere,
    compare: "quick",
    ladder: space(4, 8, 16),
    checks: spectral({ q: 8e-5, phi: 1.6e-5 }, IN_SPACE_AND_TIME),
  },
  {
    ...QUICK,
    case: mmsSurfaceTransport,
    label: "time",
    parameters: { stretch: 1 },
    ladder: inSteps(4, 8, 16, 32, 64),
    checks: secondOrder({ q: 1.5e-4, shape: 5.6e-7 }),
    note: "On a sphere four degrees hold the solution exactly, so all the error is in time.",
  },
  {
    ...FULL,
    case: mmsSurfaceTransport,
    compare: "quick",
    ladder: space(8, 12, 16),
    checks: spectral({ q: 1e-3, shape: 3.6e-4 }, IN_SPACE_AND_TIME),
  },
  {
    ...QUICK,
    case: sphereChargeMode,
    label: "smoothing",
    parameters: { time: 1 },
    options: { smoothing: SMOOTHING.delta },
    ladder: { refine: "space", n: [4], steps: [SMOOTHING.steps] },
    checks: [
      near(
        "amplitude",
        Math.exp(-1 - 12 * SMOOTHING.delta * SMOOTHING.steps),
        "Conduction and a diffusivity δ/Δt",
        7.3e-4,
      ),
      near("chargeDiffusivity", SMOOTHING.delta * SMOOTHING.steps, "δ/Δt", 1e-12),
    ],
  },
  {
    ...QUICK,
    case: sphereChargeMode,
    label: "critical-step",
    parameters: { time: 1, degree: 1, R: 1, Q: 7 },
    options: { criticalStep: "measured" },
    ladder: space(4),
    checks: [near("criticalStep", 2 / 3, "2 Re_E, since a net charge decays fastest", 4.8e-11)],
  },
];
