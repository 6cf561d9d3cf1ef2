/** The parts of the method: the spline, Laplace's and the screened equation, and Stokes flow. */
import { mmsCornersAxisymmetric, mmsCornersPlanar } from "../../../mms/cases/boundary-laplace.ts";
import {
  mmsStokesletsAxisymmetric,
  mmsStokesletsPlanar,
  mmsUnboundedPoissonAxisymmetric,
  mmsUnboundedPoissonPlanar,
} from "../../../mms/cases/unbounded-interface.ts";
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import {
  conductingEllipse,
  conductingSpheroid,
  ellipseOutline,
  spheroidOutline,
} from "../../../references/boundary/cases.ts";
import { chargedDisc, chargedSphere } from "../../../references/debye/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { space } from "../../common.studies.ts";
import { type Ceilings, orders, SOLVERS, THIRD_ORDER } from "./common.studies.ts";

const CASES = {
  planar: {
    outline: ellipseOutline,
    conductor: conductingEllipse,
    corners: mmsCornersPlanar,
    poisson: mmsUnboundedPoissonPlanar,
    charged: chargedDisc,
    stokeslets: mmsStokesletsPlanar,
  },
  axisymmetric: {
    outline: spheroidOutline,
    conductor: conductingSpheroid,
    corners: mmsCornersAxisymmetric,
    poisson: mmsUnboundedPoissonAxisymmetric,
    charged: chargedSphere,
    stokeslets: mmsStokesletsAxisymmetric,
  },
};

const NEAR_PROBES =
  "Probes lie as near to the interface as a millionth of its size, where the elements' own order shows.";

export function partStudies(geometry: PlaneGeometry): StudyDefinition[] {
  const { outline, conductor, corners, poisson, charged, stokeslets } = CASES[geometry];
  // A closed curve is twice as long as a meridian.
  const ladder = geometry === "planar" ? space(16, 32, 64, 128) : space(8, 16, 32, 64);
  const quick = { solver: SOLVERS[geometry], tier: "quick", ladder } as const;
  const conductorAt = (label: string, A: number, charge: number, ceilings: Ceilings): StudyDefinition => ({
    ...quick,
    case: conductor,
    label,
    parameters: { A, charge },
    checks: orders(geometry, ceilings, { relative: true }),
  });
  const flowAt = (lambda: number, nodal: Ceilings, near: Ceilings): StudyDefinition => ({
    ...quick,
    tier: "full",
    case: stokeslets,
    label: `lambda-${lambda}`,
    parameters: { lambda },
    checks: [...orders(geometry, nodal), ...orders(geometry, near, { ...THIRD_ORDER, atLeast: 2.5 })],
    note: `${NEAR_PROBES} The pressure there approaches third order from below: 2.7, 2.8, 2.9, 3.0 from 16 to 256 elements on a meridian.`,
  });
  return [
    {
      ...quick,
      case: outline,
      compare: "quick",
      ladder: space(32, 64, 128, 256),
      checks: [
        ...orders(geometry, { shape: [3.9e-11, 8.3e-13] }, { expected: 6, atLeast: 5.5, floor: 1e-14 }),
        ...orders(geometry, { curvature: [1.4e-6, 1.7e-7] }, { atLeast: 3.7 }),
      ],
    },
    {
      ...quick,
      case: conductor,
      compare: "quick",
      checks: orders(
        geometry,
        { dphi_dn: [5.2e-6, 7.6e-6], phi: [5.1e-10, 5.3e-10] },
        { relative: true, atMost: 8 },
      ),
    },
    conductorAt("round", 1, 0, { dphi_dn: [3.2e-8, 4.7e-8] }),
    conductorAt("oblate-charged", 0.5, 3, { dphi_dn: [4.2e-6, 4.4e-6] }),
    {
      ...quick,
      case: corners,
      compare: "quick",
      ladder: space(8, 16, 32, 64),
      checks: orders(geometry, { phi: [5.1e-9, 2.1e-9], phi_surface: [4.5e-8, 1.3e-8] }, THIRD_ORDER),
    },
    {
      ...quick,
      tier: "full",
      case: poisson,
      compare: "quick",
      checks: [
        ...orders(geometry, {
          phi_surface: [1.6e-7, 9.2e-7],
          dphi_dn_in: [2.2e-6, 6.2e-6],
          dphi_dn_out: [1.1e-5, 3.1e-5],
        }),
        ...orders(geometry, { phi: [6.8e-6, 1.3e-5] }, THIRD_ORDER),
      ],
      note: NEAR_PROBES,
    },
    {
      ...quick,
      tier: "full",
      case: poisson,
      label: "screened",
      parameters: { R: 0.01, k: 3 },
      checks: orders(geometry, { phi_surface: [5.8e-7, 8.7e-8], dphi_dn_in: [1.8e-5, 1e-4] }),
    },
    {
      ...quick,
      case: charged,
      compare: "quick",
      ladder: space(8, 16, 32, 64),
      checks: orders(geometry, {
        phi: [9.9e-7, 5e-8],
        phi_surface: [1.4e-6, 4.8e-8],
        dphi_dn_out: [1.7e-7, 8.7e-9],
      }),
    },
    {
      ...quick,
      tier: "full",
      case: charged,
      label: "uniform",
      parameters: { n: 0 },
      ladder: space(8, 12, 16, 24),
      checks: orders(geometry, { phi: [2.4e-8, 3.6e-10] }, { expected: 6, atLeast: 5.5 }),
      note: "The Debye-Hückel profile outside a uniformly charged body. The elements hold it exactly, so only the spline errs.",
    },
    {
      ...quick,
      tier: "full",
      case: charged,
      label: "thin-layer",
      parameters: { a: 50, eps_r: 10, n: 3 },
      ladder: space(16, 32, 64, 128),
      checks: orders(geometry, { phi: [3.1e-7, 2e-8], phi_surface: [5.9e-7, 2.7e-8] }, THIRD_ORDER),
      note: "Every element is longer than the Debye length.",
    },
    flowAt(0.001, { u_surface: [1.8e-6, 1.2e-6], u: [3e-6, 2e-6] }, { p: [5.5e-4, 3.1e-4] }),
    flowAt(0.1, { u_surface: [1.6e-6, 1e-6], u: [2.9e-6, 1.9e-6] }, { p: [5.5e-4, 3.1e-4] }),
    flowAt(1, { u_surface: [8.6e-7, 7.7e-7], u: [2.6e-6, 1.9e-6] }, { p: [5.3e-4, 7.7e-4] }),
    {
      ...flowAt(10, { u_surface: [3.7e-7, 3.1e-6], u: [1.8e-6, 3.8e-6] }, { p: [1e-3, 5.4e-3] }),
      compare: "quick",
    },
    flowAt(1000, { u_surface: [1.7e-6, 3.4e-4], u: [3.5e-6, 3.5e-4] }, { p: [1.4e-1, 7.6e-1] }),
  ];
}
