/** Each ion's flux through the pore's sections, 2π∫N_z R dR, by its three causes. */
import type { PoreIon } from "../../../problems/kinds/pore.ts";
import type { Quadrature } from "../../numerics/elements/quadrature.ts";
import type { Surroundings } from "./nernst-planck.ts";

/** A range of fluxes below this is no flow at all. */
const ROUND_OFF = 1e-11;

type Fluxes = Record<"flux" | "diffusion" | "migration" | "convection", number>;

function through(
  section: Quadrature,
  { potential, flow, field }: Surroundings,
  { valence, peclet }: PoreIon,
  h: number,
): Fluxes {
  const { psi, activities } = potential;
  const total = (density: () => number): number =>
    2 * Math.PI * section.integrate([psi, activities[h], flow.vz], density);
  const slope = (): number =>
    potential.boltzmann(h) * activities[h].grad[1] - valence * potential.concentration(h) * psi.grad[1];
  const diffusion = total(() => -slope() / peclet);
  const migration = total(() => (valence * potential.concentration(h) * (field - psi.grad[1])) / peclet);
  const convection = total(() => potential.concentration(h) * flow.vz.value);
  return { flux: diffusion + migration + convection, diffusion, migration, convection };
}

export function fluxValues(surroundings: Surroundings, ions: readonly PoreIon[]): Record<string, number> {
  const { channel, flow } = surroundings;
  const sections = Array.from({ length: channel.counts[1] + 1 }, (_, row) => channel.section(row));
  const middle = sections.length >> 1;
  const values: Record<string, number> = {
    u_mean:
      sections[middle].integrate([flow.vz], () => flow.vz.value) / sections[middle].integrate([], () => 1),
    fluxMismatch: 0,
  };
  ions.forEach((ion, h) => {
    const bySection = sections.map((section) => through(section, surroundings, ion, h));
    for (const [name, value] of Object.entries(bySection[middle])) values[`${name}_${h + 1}`] = value;
    const all = bySection.map(({ flux }) => flux);
    const range = Math.max(...all) - Math.min(...all);
    if (range > ROUND_OFF)
      values.fluxMismatch = Math.max(values.fluxMismatch, range / Math.max(...all.map(Math.abs)));
  });
  return values;
}
