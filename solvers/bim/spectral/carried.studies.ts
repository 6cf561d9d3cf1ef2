/** Surface and charge in a given flow: the transforms, convection, conduction, time stepping and remeshing. */
import { mmsSurfaceTransport } from "../../../mms/cases/closed-surface.ts";
import { sphereChargeMode, spinningSphere, strainedSphere } from "../../../references/drops-3d/cases.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, near } from "../../common.studies.ts";
import { atMost, degrees, FULL, IN_SPACE_AND_TIME, QUICK, secondOrder, spectral } from "./common.studies.ts";

function inSteps(n: number, ...steps: number[]): Ladder {
  return { refine: "time", n, steps };
}

/** δ, and the steps of a run of one relaxation time, for a charge of degree 3. */
const SMOOTHING = { delta: 0.002, steps: 10 };

export const carriedStudies: StudyDefinition[] = [
  {
    ...QUICK,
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
      ...errorsBelow({ shape: 8e-7, q: 3e-7 }),
      near("initialHighModeEnergy", 3e-3, "that of the distorted map", 1e-3),
      ...atMost({ highModeEnergy: 1.7e-5 }),
    ],
    note: "Nothing moves but the nodes, which start unevenly spread over a spheroid.",
  },
  {
    ...QUICK,
    case: strainedSphere,
    compare: "quick",
    ladder: degrees(6, 8, 10),
    checks: [
      ...spectral({ q: 2.8e-3, shape: 7e-4 }, IN_SPACE_AND_TIME),
      ...atMost({ volumeDrift: 7e-5, chargeDrift: 1.7e-3 }),
    ],
  },
  {
    ...QUICK,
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
    checks: secondOrder({ q: 1.3e-4 }),
  },
  {
    ...FULL,
    case: spinningSphere,
    compare: "quick",
    ladder: degrees(4, 8, 16),
    checks: spectral({ q: 8e-5, phi: 1.6e-5 }, IN_SPACE_AND_TIME),
  },
  {
    ...QUICK,
    case: mmsSurfaceTransport,
    label: "time",
    parameters: { stretch: 1 },
    ladder: inSteps(4, 8, 16, 32, 64),
    checks: secondOrder({ q: 2e-4, shape: 8e-7 }),
    note: "On a sphere four degrees hold the solution exactly, so all the error is in time.",
  },
  {
    ...FULL,
    case: mmsSurfaceTransport,
    compare: "quick",
    ladder: degrees(8, 12, 16),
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
        1e-3,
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
    ladder: degrees(4),
    checks: [near("criticalStep", 2 / 3, "2 Re_E, since a net charge decays fastest", 1e-6)],
  },
];
