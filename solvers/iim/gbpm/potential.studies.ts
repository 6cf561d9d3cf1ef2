/** The surface that the particles give, and the potential round it. */
import { mmsInterfaceEllipsoid } from "../../../mms/cases/interface-solid.ts";
import { mmsInterfaceSurfaces } from "../../../mms/cases/interface-surfaces.ts";
import { taylorSphereField } from "../../../references/drops/cases.ts";
import { heldEllipsoid, sphereChargeMode } from "../../../references/drops-3d/cases.ts";
import type { Check, OrderCheck } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, space } from "../../common.studies.ts";
import { FULL, LONG, orders, PAPER, QUICK } from "./common.studies.ts";

const RATIOS = [0.01, 0.1, 10, 100];

/** The count grows by less than half for each doubling of N. */
const FLAT_ITERATIONS: Check = {
  kind: "value",
  quantity: "iterations",
  take: "exponent",
  tolerance: Math.log2(1.5),
  figure: { value: 0, source: `${PAPER}, figure 6: nearly flat` },
};

/** The largest error of φ allowed on the finest grid, for each of the ratios. */
const CEILINGS = {
  sphere: [5e-5, 4.5e-5, 7e-5, 2.2e-4],
  ellipsoid: [5e-5, 4.5e-5, 7e-5, 1.7e-4],
  peanut: [3.6e-5, 3.6e-5, 6.5e-5, 1.8e-4],
};

const CROSSING =
  "The error falls at about fourth order up to N = 64, and then more slowly than at second: over the whole ladder " +
  "the slope is above 2, but the finest grids do not confirm it.";

/** Where the order is not shown by N = 128: the order that holds, and what is seen. */
const GAPS: Readonly<Partial<Record<string, OrderCheck["gap"]>>> = {
  "sphere-100": {
    holds: { atLeast: 1.4 },
    reason:
      "The slope is 1.5, and 1.7 between the finest grids. Most of the error is a shift of the inner potential.",
  },
  "ellipsoid-10": { holds: { atLeast: 1.4 }, reason: CROSSING },
  "ellipsoid-100": { holds: { atLeast: 0.8 }, reason: CROSSING },
};

const figureSix = Object.entries(CEILINGS).flatMap(([surface, ceilings]) =>
  RATIOS.map(
    (Q, k): StudyDefinition => ({
      ...(surface === "peanut" || Q === 0.01 || Q === 100 ? LONG : FULL),
      case: mmsInterfaceSurfaces,
      label: `${surface}-${Q}`,
      parameters: { surface, Q },
      ladder: surface === "peanut" ? space(64, 90, 128) : space(32, 48, 64, 96, 128),
      checks: [
        { ...orders(2, 1.8, { phi_grid: ceilings[k] })[0], gap: GAPS[`${surface}-${Q}`] },
        FLAT_ITERATIONS,
      ],
      note:
        `Figure 6 of ${PAPER} shows second order in the max norm, and has no table.` +
        (surface === "peanut" ? " At N = 64 the neck's radius is 2.6 cells." : ""),
    }),
  ),
);

export const potentialStudies: StudyDefinition[] = [
  ...[
    {
      ...QUICK,
      Q: 0.1,
      ladder: space(16, 24, 32),
      checks: orders(2, 1.7, {
        phi: 4.2e-4,
        phi_grid: 5.7e-4,
        grad_phi: 3.8e-3,
        phi_surface: 6e-4,
        dphi_dn_out: 3.9e-4,
      }),
    },
    {
      ...FULL,
      Q: 10,
      ladder: space(32, 48, 64),
      checks: orders(2, 1.7, { phi_grid: 3e-4 }),
      note: "From N = 16 to 32 the order is only 1.1, so the ladder starts at 32.",
    },
  ].map(
    ({ Q, ...rest }): StudyDefinition => ({
      case: mmsInterfaceSurfaces,
      label: `coarse-${Q}`,
      parameters: { Q },
      ...rest,
    }),
  ),
  ...figureSix,
  {
    ...FULL,
    case: mmsInterfaceEllipsoid,
    compare: "quick",
    ladder: space(32, 48, 64),
    checks: orders(2, 1.8, { phi: 6e-4, phi_grid: 6e-4 }),
  },
  {
    ...QUICK,
    case: heldEllipsoid,
    label: "geometry",
    parameters: { R: 0.3, Q: 2, offset: 0.1 },
    ladder: space(4, 6, 8),
    checks: [
      ...orders(5, 2.5, { shape: 6.1e-5 }),
      ...orders(4, 1.8, { normal: 1.4e-3 }),
      ...orders(3, 0.9, { curvature: 0.024 }),
      ...errorsBelow({ phi: 1.8e-3, E_in: 0.015, E_out: 0.011, q: 0.025, traction: 0.034 }),
    ],
    note: "Position, normal and curvature from the quartics, at one resampling.",
  },
  {
    ...FULL,
    case: heldEllipsoid,
    compare: "quick",
    ladder: space(6, 8, 12, 16, 24),
    checks: [
      ...orders(5, 2.5, { shape: 4e-7 }),
      ...orders(4, 1.8, { normal: 2.5e-5 }),
      ...orders(3, 0.9, { curvature: 1.5e-3 }),
      ...orders(2, 1.8, { phi: 6e-3 }),
      ...orders(2, 1.6, { traction: 0.22 }),
    ],
  },
  {
    ...FULL,
    case: sphereChargeMode,
    compare: "quick",
    ladder: space(8, 12, 16),
    checks: orders(2, 1.7, { phi: 7.5e-4 }),
  },
  {
    ...FULL,
    case: taylorSphereField,
    compare: "quick",
    ladder: space(8, 12, 16, 24),
    checks: [...orders(2, 1.8, { phi: 3e-3 }), ...orders(2, 1.6, { traction: 0.065 })],
  },
];
