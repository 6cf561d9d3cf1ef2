/** One coarse solve through each part of the scheme whose order only a slower study can afford. */
import {
  mmsStokesletsAxisymmetric,
  mmsStokesletsPlanar,
  mmsUnboundedPoissonAxisymmetric,
  mmsUnboundedPoissonPlanar,
} from "../../../mms/cases/unbounded-interface.ts";
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import { conductingDrop, conductingDropFold } from "../../../references/boundary/cases.ts";
import * as drops from "../../../references/drops/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, near, space } from "../../common.studies.ts";
import { type Ceilings, GEOMETRIES, SOLVERS } from "./common.studies.ts";

const CASES = {
  planar: {
    poisson: mmsUnboundedPoissonPlanar,
    stokeslets: mmsStokesletsPlanar,
    held: drops.taylorCylinder,
    relaxing: drops.relaxingDropPlanar,
  },
  axisymmetric: {
    poisson: mmsUnboundedPoissonAxisymmetric,
    stokeslets: mmsStokesletsAxisymmetric,
    held: drops.taylorSphere,
    relaxing: drops.relaxingDropAxisymmetric,
  },
};

/** The charge starts from zero, and is carried along a surface that deforms. */
const CHARGING = { electricRe: 0.3, lambda: 2, R: 10, Q: 2, Ca: 0.2, duration: 2 };

function sharedStudies(geometry: PlaneGeometry): StudyDefinition[] {
  const { poisson, stokeslets, held, relaxing } = CASES[geometry];
  const ladder = space(geometry === "planar" ? 20 : 12);
  const coarse = { solver: SOLVERS[geometry], label: "coarse", tier: "quick", ladder } as const;
  const ceilings = (pairs: Ceilings): Check[] =>
    Object.entries(pairs).flatMap(([quantity, pair]) =>
      errorsBelow({ [quantity]: pair[GEOMETRIES.indexOf(geometry)] }),
    );
  return [
    {
      ...coarse,
      case: poisson,
      checks: ceilings({
        phi: [9.4e-4, 1.8e-3],
        phi_surface: [2.4e-4, 5.5e-4],
        dphi_dn_in: [5.3e-4, 2.5e-3],
        dphi_dn_out: [2.7e-3, 0.013],
      }),
    },
    {
      ...coarse,
      case: stokeslets,
      parameters: { lambda: 0.1 },
      checks: ceilings({ u: [2.2e-3, 7.8e-4], u_surface: [2.1e-3, 5.3e-4], p: [0.047, 0.025] }),
    },
    {
      ...coarse,
      case: stokeslets,
      label: "coarse-viscous",
      parameters: { lambda: 10 },
      checks: ceilings({ u: [1.1e-3, 3e-3], u_surface: [7.4e-4, 2.6e-3], p: [0.23, 0.6] }),
    },
    {
      ...coarse,
      case: held,
      parameters: { R: 0.5, Q: 2, lambda: 0.3, offset: 0.2 },
      options: { grid: "measured" },
      checks: ceilings({
        phi_grid: [5.4e-6, 1.7e-6],
        E_grid: [9.9e-5, 4.7e-5],
        u_grid: [1.4e-4, 4.4e-5],
        p_grid: [1.9e-3, 8.9e-4],
      }),
    },
    {
      ...coarse,
      case: relaxing,
      parameters: { lambda: 2, Ca: 0.2, duration: 2, offset: 0.2 },
      checks: ceilings({
        D: [4.8e-6, 5.7e-6],
        tau: [3.2e-4, 1.9e-4],
        slope: [5.9e-5, 8.6e-6],
        shape: [5e-6, 7.9e-6],
      }),
    },
  ];
}

function converged(n: number): string {
  return `This method, converged on ${n} elements`;
}

const planar = { solver: SOLVERS.planar, tier: "quick" } as const;
const axisymmetric = { solver: SOLVERS.axisymmetric, tier: "quick" } as const;

export const coarseStudies: StudyDefinition[] = [
  ...GEOMETRIES.flatMap(sharedStudies),
  {
    ...planar,
    case: drops.relaxingDropPlanar,
    label: "charging-coarse",
    parameters: CHARGING,
    ladder: space(12),
    checks: [near("D", 0.05246, converged(48), 7.9e-5)],
  },
  {
    ...planar,
    case: drops.steadyDropPlanar,
    label: "convected-coarse",
    parameters: { R: 10, Q: 2, electricRe: 1 },
    options: { stability: "mirrored" },
    ladder: space(24),
    checks: [near("D", 0.0644307, converged(128), 1.1e-5)],
  },
  {
    ...planar,
    case: conductingDropFold,
    label: "coarse",
    parameters: { geometry: "planar" },
    ladder: space(20),
    checks: [near("Ca", 0.55492, converged(128), 4.5e-3), near("aspect", 2.8214, converged(128), 0.05)],
  },
  {
    ...axisymmetric,
    case: drops.relaxingDropAxisymmetric,
    label: "charging-coarse",
    parameters: CHARGING,
    ladder: space(8),
    checks: [near("D", 0.082359, "Independent computation: bim-spectral-3d with 10 degrees", 1.5e-5)],
  },
  {
    ...axisymmetric,
    case: drops.steadyDropAxisymmetric,
    label: "convected-coarse",
    parameters: { R: 1 / 36.59, Q: 0.57, lambda: 1.41, electricRe: (1 / 36.59 + 2) / (2.57 * 1.22) },
    options: { stability: "mirrored" },
    ladder: space(12),
    checks: [near("D", -0.02515955, "Independent computation: fitted separated solutions", 6.7e-6)],
  },
  {
    ...axisymmetric,
    case: drops.translatingDropAxisymmetric,
    label: "coarse",
    parameters: { lambda: 3, time: 0.6, offset: 0.2 },
    ladder: space(8),
    checks: errorsBelow({ u: 1.2e-5, u_surface: 1.2e-5, shape: 6.8e-6 }),
  },
  {
    ...axisymmetric,
    case: conductingDrop,
    label: "coarse",
    ladder: space(12),
    checks: errorsBelow({ Ca: 2.2e-4 }),
  },
  {
    ...axisymmetric,
    case: conductingDropFold,
    label: "coarse",
    ladder: space(10),
    checks: errorsBelow({ Ca: 1.2e-3, aspect: 5.7e-3 }),
  },
];
