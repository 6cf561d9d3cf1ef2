/** What the studies of the two boundary integral solvers share. */
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import type { Solver } from "../../../problems/solver.ts";
import type { OrderCheck } from "../../../runner/checks.ts";
import { bimAxisymmetric, bimPlanar } from "./solver.ts";

export const SOLVERS: Readonly<Record<PlaneGeometry, Solver>> = {
  planar: bimPlanar,
  axisymmetric: bimAxisymmetric,
};
export const GEOMETRIES = ["planar", "axisymmetric"] as const;

/** For each quantity, the largest error allowed on the finest level: in the plane, and in axisymmetry. */
export type Ceilings = Readonly<Record<string, readonly [number, number]>>;

/** What the Gauss rules leave, whatever the mesh. */
const QUADRATURE_FLOOR = 5e-10;

/** Quadratic elements guarantee third order. Values at the nodes and away from the surface show fourth. */
export function orders(
  geometry: PlaneGeometry,
  ceilings: Ceilings,
  overrides: Partial<OrderCheck> = {},
): OrderCheck[] {
  return Object.entries(ceilings).map(([quantity, pair]) => ({
    kind: "order",
    quantity,
    expected: 4,
    atLeast: 2.8,
    floor: QUADRATURE_FLOOR,
    ceiling: pair[GEOMETRIES.indexOf(geometry)],
    ...overrides,
  }));
}

export const THIRD_ORDER: Partial<OrderCheck> = { expected: 3, atMost: 7 };

/** The prolate drop of the cases' defaults, and one five times as viscous as its surroundings. */
export const DROPS = { prolate: { R: 4.75, Q: 3.5, lambda: 1 }, viscous: { R: 3, Q: 2, lambda: 5 } };
