/** Resampling and the charge's transport, with the velocity given. */
import { mmsSurfaceTransport } from "../../../mms/cases/closed-surface.ts";
import { spinningSphere, strainedSphere } from "../../../references/drops-3d/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, space } from "../../common.studies.ts";
import { FULL, HALVED, LONG, orders, QUICK } from "./common.studies.ts";

export const carriedStudies: StudyDefinition[] = [
  {
    ...QUICK,
    case: mmsSurfaceTransport,
    label: "coarse",
    ladder: { refine: "space", n: [6], steps: [40] },
    checks: errorsBelow({ q: 0.045, shape: 1.8e-3 }),
  },
  {
    ...QUICK,
    case: mmsSurfaceTransport,
    label: "slip",
    parameters: { spin: 0, growth: 0, slip: 1 },
    ladder: { refine: "space", n: [6], steps: [24] },
    checks: errorsBelow({ q: 0.097, shape: 1.4e-3 }),
    note: "The gradient of this flow varies, so its divergence must be taken at the right place.",
  },
  {
    ...FULL,
    case: mmsSurfaceTransport,
    compare: "quick",
    ladder: { refine: "space", n: [8, 12, 16], steps: [24, 36, 48] },
    checks: [...orders(1, 0.9, { q: 0.056 }), ...orders(2, 0.9, { shape: 1.6e-4 })],
  },
  {
    ...QUICK,
    case: strainedSphere,
    label: "coarse",
    parameters: { gradient: 0.5, offset: 0.1 },
    ladder: space(6),
    checks: [
      ...errorsBelow({ q: 0.016, shape: 3.5e-4, D: 1.5e-4, normal: 2.6e-3, curvature: 0.053 }),
      atMost("volumeDrift", 1.6e-4),
      atMost("chargeDrift", 4.4e-3),
    ],
  },
  {
    ...FULL,
    case: strainedSphere,
    compare: "quick",
    ladder: { refine: "space", n: [8, 12, 16, 24], steps: [8, 12, 16, 24] },
    checks: [
      ...orders(1, 0.9, { q: 5.6e-3 }),
      ...orders(2, 0.9, { shape: 2e-5 }),
      atMost("volumeDrift", 5e-3),
    ],
    note: "In a steady flow the particles' paths are second order. The charge's step is first order.",
  },
  {
    ...QUICK,
    case: spinningSphere,
    label: "coarse",
    parameters: { duration: 0.5, spin: 2, Q: 2, R: 0.5 },
    options: HALVED,
    ladder: { refine: "space", n: [5], steps: [10] },
    checks: errorsBelow({ q: 0.064, phi: 2.8e-3, phi_grid: 6e-3, shape: 1.7e-4 }),
  },
  {
    ...FULL,
    case: spinningSphere,
    compare: "quick",
    options: HALVED,
    ladder: { refine: "space", n: [6, 8, 12, 16], steps: [18, 24, 36, 48] },
    checks: orders(1, 0.9, { q: 0.02 }),
  },
  {
    ...LONG,
    case: spinningSphere,
    label: "still",
    parameters: { spin: 0 },
    options: HALVED,
    ladder: { refine: "space", n: [6, 8, 12, 16], steps: [9, 16, 36, 64] },
    checks: orders(2, 1.7, { q: 8e-3 }),
    note: "With Δt in proportion to h², the charge shows the order of the potential.",
  },
];
