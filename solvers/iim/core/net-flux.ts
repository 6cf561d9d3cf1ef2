/** With no sources, no net flux leaves any body. For a good conductor the closure alone hardly enforces that. */
import { Lattice } from "../../numerics/level-set/lattice.ts";
import { bodiesOf } from "../../numerics/level-set/measures.ts";
import type { CutGrid } from "./cut-grid.ts";

/** The irregular points round each body. One that an odd mirror cuts is left out: its image balances it. */
function slotsByBody({ grid, sides, mirrors, irregular }: CutGrid): number[][] {
  const bodies = bodiesOf({ lattice: new Lattice(grid.axes), phi: sides }).filter(
    ({ touchesLower }) => !touchesLower.some((touches, axis) => touches && mirrors[axis] < 0),
  );
  const owners = new Int32Array(grid.size).fill(-1);
  bodies.forEach(({ points }, body) => {
    for (const at of points) owners[at] = body;
  });
  const slots = bodies.map((): number[] => []);
  irregular.forEach(({ index, across }, slot) =>
    slots[owners[sides[index] < 0 ? index : across]]?.push(slot),
  );
  return slots;
}

/** Replaces the mean over each body of the closure's residuals by the mean of g, as the grid's fluxes see it. */
export function netFluxCondition(cut: CutGrid): (jumps: Float64Array, residuals: Float64Array) => void {
  const { grid, crossings, irregular } = cut;
  const radii = grid.axes[0].points;
  const weights = new Float64Array(irregular.length);
  for (const { centre, slot, weight } of crossings) {
    weights[slot] += weight * (grid.laplacian === "planar" ? 1 : radii[centre % radii.length]);
  }
  const bodies = slotsByBody(cut).map((slots) => ({
    slots,
    total: slots.reduce((sum, slot) => sum + weights[slot] * irregular[slot].foot.distance, 0),
  }));
  return (jumps, residuals) => {
    for (const { slots, total } of bodies) {
      let shift = 0;
      for (const slot of slots)
        shift += (weights[slot] * jumps[slot]) / total - residuals[slot] / slots.length;
      for (const slot of slots) residuals[slot] += shift;
    }
  };
}
