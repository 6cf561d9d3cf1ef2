/**
 * One ion's steady transport (James, Stillman and Williams 1995, Eq. 14), for its activity u = C e^(zΨ):
 *
 *   −(N, ∇w) + ⟨N·n, w⟩ = (g, w),   N = e^(−zΨ) (uV − (∇u − zuE e_z)/Pe).
 *
 * C may span decades across the pore, while u is uniform at equilibrium, which the elements then hold exactly.
 */
import type { PoreIon } from "../../../problems/kinds/pore.ts";
import { Form, type Integral } from "../../numerics/elements/form.ts";
import type { Channel } from "./channel.ts";
import type { Potential } from "./potential.ts";
import type { Stokes } from "./stokes.ts";

export interface Surroundings {
  readonly channel: Channel;
  readonly potential: Potential;
  readonly flow: Stokes;
  readonly field: number;
  /** 1; or 0 in the control that leaves convection out. */
  readonly convection: number;
}

export function transportForm(
  { channel, potential, flow, field, convection }: Surroundings,
  ion: PoreIon,
  h: number,
): Form {
  const { valence, peclet, source } = ion;
  const u = potential.activities[h];
  /** The velocity at which the flow and the applied field carry the ion. */
  const drift = new Float64Array(3);
  let [boltzmann, made] = [0, 0];
  const findDrift = (): void => {
    boltzmann = potential.boltzmann(h);
    drift[0] = convection * flow.vr.value;
    drift[1] = convection * flow.vz.value + (valence * field) / peclet;
  };

  const inside: Integral = {
    over: channel.cells,
    prepare: ({ x, y }) => {
      findDrift();
      made = source?.(x, y, 0, 0) ?? 0;
    },
    integrand: () => {
      u.addFlux(boltzmann / peclet, u.grad);
      u.addFlux(-boltzmann * u.value, drift);
      u.test -= made;
    },
  };
  const onBoundaries = ion.conditions.flatMap((condition, k): Integral[] => {
    const boundary = k + 1;
    if (condition.type === "dirichlet")
      u.fix(u.space.nodesOn(channel.mesh.boundaries[boundary]), (r, z) => condition.data(r, z, 0, 0));
    if (condition.type === "dirichlet" || condition.type === "axis") return [];
    const integrand: Integral["integrand"] =
      condition.type === "outflow"
        ? ({ normal }) => (u.test += boltzmann * u.value * (drift[0] * normal[0] + drift[1] * normal[1]))
        : ({ x, y }) => (u.test += condition.data(x, y, 0, 0));
    return [{ over: channel.boundary(boundary), prepare: findDrift, integrand }];
  });
  return new Form({
    unknowns: [u],
    known: [potential.psi, flow.vr, flow.vz],
    integrals: [inside, ...onBoundaries],
    isLinear: true,
  });
}
