/** What flows through the surfaces, taken from the numerical fluxes, which balance to round-off. */
import { Fluxes } from "./fluxes.ts";
import { EY, RHO, RHO_HAT } from "./form.ts";
import type { Space } from "./space.ts";

/** In the setting's units. */
export interface Totals {
  /** Over the emitters: −∫ĵ·n, ∫|ĵ·n|, −∫Ê·n, ∫ρ̂, and their length. */
  emitted: number;
  throughput: number;
  fieldFlux: number;
  charge: number;
  emitterLength: number;
  /** At the emitters' trace nodes. */
  weakestField: number;
  strongestField: number;
  peakDensity: number;
  peakDirection: number;
  /** ∮ĵ·n − ∫g. */
  imbalance: number;
  /** The most that leaves a side of a collector: where the field leaves it, and where ρ has dipped below zero. */
  collectorEmission: number;
  backflow: number;
  /** ∫ρE_y and ∮y ĵ·n. */
  thrust: number;
  travel: number;
}

function addEmitterNodes(space: Space, triangle: number, side: number, fluxes: Fluxes, totals: Totals): void {
  for (const node of space.sideNodes[side]) {
    space.visitSide(triangle, node);
    fluxes.update(space);
    totals.weakestField = Math.min(totals.weakestField, -fluxes.field.value);
    totals.strongestField = Math.max(totals.strongestField, -fluxes.field.value);
    if (space.form.state[RHO_HAT] <= totals.peakDensity) continue;
    totals.peakDensity = space.form.state[RHO_HAT];
    totals.peakDirection = -space.geometry.nx;
  }
}

function addSide(space: Space, triangle: number, side: number, fluxes: Fluxes, totals: Totals): void {
  const surface = space.surfaceOf(triangle, side);
  if (surface === undefined) return;
  let outflow = 0;
  let repels = true;
  for (const point of space.sidePoints[side]) {
    const length = space.visitSide(triangle, point);
    fluxes.update(space);
    outflow += length * fluxes.current.value;
    repels &&= fluxes.field.value < 0;
    totals.travel += length * fluxes.current.value * space.geometry.y;
    if (surface.type !== "emitter") continue;
    totals.fieldFlux -= length * fluxes.field.value;
    totals.charge += length * space.form.state[RHO_HAT];
    totals.emitterLength += length;
  }
  totals.imbalance += outflow;
  if (surface.type === "collector") {
    const kind = repels ? "collectorEmission" : "backflow";
    totals[kind] = Math.max(totals[kind], -outflow);
  }
  if (surface.type !== "emitter") return;
  totals.emitted -= outflow;
  totals.throughput += Math.abs(outflow);
  addEmitterNodes(space, triangle, side, fluxes, totals);
}

export function totalsOf(space: Space, x: Float64Array): Totals {
  const sums = {
    emitted: 0,
    throughput: 0,
    fieldFlux: 0,
    charge: 0,
    emitterLength: 0,
    imbalance: 0,
    thrust: 0,
    travel: 0,
  };
  const totals = {
    ...sums,
    weakestField: Infinity,
    strongestField: -Infinity,
    peakDensity: -Infinity,
    peakDirection: 0,
    collectorEmission: 0,
    backflow: 0,
  };
  const { form, geometry, setting } = space;
  const fluxes = new Fluxes();
  for (let triangle = 0; triangle < setting.mesh.count; triangle++) {
    space.load(triangle, x);
    for (const point of space.volumePoints) {
      const area = space.visit(triangle, point);
      totals.thrust += area * form.state[RHO] * form.state[EY];
      totals.imbalance -= area * (setting.sources?.charge(geometry.x, geometry.y, 0, 0) ?? 0);
    }
    for (let side = 0; side < 3; side++) addSide(space, triangle, side, fluxes, totals);
  }
  return totals;
}
