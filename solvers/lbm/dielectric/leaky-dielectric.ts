/**
 * Leaky dielectrics on the potential lattice, which the paper does not treat:
 *
 *   ∇·(σ∇V) = 0,   F = ∇·T,   T = H T_in + (1 − H) T_out.
 *
 * σ takes the place of ε in the lattice, and ε enters only the stress. The paper's −½E²∇ε would leave out the
 * Coulomb force along the interface, which is what drives the flow.
 */
import type { Sided } from "../../../problems/fields.ts";
import { type Ends, haloOf } from "../edges.ts";
import { divergenceD2Q9 } from "../kernels/d2q9.ts";
import { layerStress } from "../kernels/mixing.ts";
import type { Conductor } from "./conductor.ts";
import type { Electric } from "./two-fluids.ts";

/** `epsilon` turns the square of the lattice's field into a lattice stress. */
export function leakyDielectric(conductor: Conductor, ends: Ends, epsilon: Sided<number>): Electric {
  const { lattice, h, structure, sigma, laminar } = conductor;
  const [force, stress] = [lattice.planes(2), lattice.planes(3)];
  const planes = [0, 1, 2].map((k) => lattice.plane(stress, k));
  const [even, odd] = [1, -1].map((parity) => haloOf(lattice, ends, { parity, slope: "extrapolated" }));
  const follow = (share: Float64Array): void => {
    conductor.takeShare(share);
    h.sweep();
    layerStress(
      stress,
      h.field,
      structure,
      sigma.inside,
      sigma.outside,
      epsilon.inside,
      epsilon.outside,
      laminar,
      lattice.size,
    );
    even.apply(planes[0]);
    even.apply(planes[1]);
    odd.apply(planes[2]);
    divergenceD2Q9(force, stress, lattice.nx, lattice.ny);
  };
  return { force, follow };
}
