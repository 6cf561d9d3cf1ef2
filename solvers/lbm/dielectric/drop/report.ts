/** A drop's fields under the names of problems/kinds/drop.ts, over the whole box and in the problem's units. */
import type { Point } from "../../../../problems/geometry.ts";
import type { Samples } from "../../../../problems/solution.ts";
import type { Contour } from "../../../numerics/drop-measures.ts";
import { pointSamples } from "../../../numerics/samples.ts";
import type { TwoFluids } from "../two-fluids.ts";
import { type Components, PARITY } from "../whole-box.ts";
import type { PlacedDrop } from "./placed.ts";
import type { DropScales } from "./scales.ts";

const SURFACE_POINTS = 64;

/** Points round the interface, each with its outward normal from the chord across it. */
function surfaceOf(contour: Contour): { at: Point; normal: Point }[] {
  const step = (2 * Math.PI) / SURFACE_POINTS;
  return Array.from({ length: SURFACE_POINTS }, (_, k) => {
    const [[xa, ya], at, [xb, yb]] = [k - 0.5, k, k + 0.5].map((j) => contour.at(j * step));
    const chord = Math.hypot(xb - xa, yb - ya);
    return { at, normal: [(yb - ya) / chord, (xa - xb) / chord] };
  });
}

export function potentialOf({ whole, conductor }: PlacedDrop): Components {
  return whole.unfold(conductor.h.potential, PARITY.potential);
}

/** The one-sided values come from E_t and the normal current, which are both smooth across the layer. */
export function electricFields(drop: PlacedDrop, contour: Contour): Record<string, Samples> {
  const { whole, conductor, lattice, problem } = drop;
  const { R, Q } = problem;
  const { size, h } = lattice;
  const potential = potentialOf(drop);
  const field = whole.unfold(conductor.h.field, PARITY.field, 1 / h);
  const timesSigma = conductor.h.field.map((E, at) => E * conductor.structure[size + (at % size)]);
  const current = whole.unfold(timesSigma, PARITY.field, 1 / (h * conductor.sigma.outside));

  const surface = surfaceOf(contour);
  const loads = surface.map(({ at, normal: [nx, ny] }) => {
    const [[Ex, Ey], [Jx, Jy]] = [whole.at(field, at), whole.at(current, at)];
    const [along, outer] = [Ey * nx - Ex * ny, Jx * nx + Jy * ny];
    const vector = (n: number, t: number): Point => [n * nx - t * ny, n * ny + t * nx];
    const q = outer * (1 - Q / R);
    const pull = (outer ** 2 * (1 - Q / R ** 2) - (1 - Q) * along ** 2) / 2;
    return {
      E_in: vector(outer / R, along),
      E_out: vector(outer, along),
      q: [q],
      traction: vector(pull, q * along),
    };
  });
  const onSurface = (name: keyof (typeof loads)[number]): Samples =>
    pointSamples(
      surface.map(({ at }) => at),
      loads.map((load) => load[name]),
    );
  return {
    phi: whole.atPoints(potential, problem.probes),
    phi_grid: whole.onGrid(potential),
    E_grid: whole.onGrid(field),
    E_in: onSurface("E_in"),
    E_out: onSurface("E_out"),
    q: onSurface("q"),
    traction: onSurface("traction"),
  };
}

export function flowFields(
  drop: PlacedDrop,
  fluids: TwoFluids,
  scales: DropScales,
  contour: Contour,
): Record<string, Samples> {
  const { whole, problem } = drop;
  const velocity = whole.unfold(fluids.flow.velocity, PARITY.velocity, 1 / scales.speed);
  return {
    u: whole.atPoints(velocity, problem.probes),
    u_grid: whole.onGrid(velocity),
    p_grid: whole.onGrid(whole.unfold(fluids.pressure(), PARITY.scalar, 1 / scales.stress)),
    u_surface: whole.atPoints(
      velocity,
      surfaceOf(contour).map(({ at }) => at),
    ),
  };
}
