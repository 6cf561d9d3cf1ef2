/** What follows from the ions' state: the wall's charge and potential, and the axial flow. */
import type { AxialFlow, ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { Solution } from "../../../problems/solution.ts";
import { balanceOf } from "./balance.ts";
import type { IonState } from "./equilibrium.ts";
import type { Mesh } from "./mesh.ts";
import { poissonSums, solvePoisson } from "./poisson.ts";

/** σ is the flux that closes the balance of each half cell on the wall, so it obeys Gauss's law exactly. */
function wallValues(
  problem: ElectrolyteProblem,
  mesh: Mesh,
  { psi, rho, time }: IonState,
): Record<string, number> {
  const inflow = new Float64Array(mesh.size);
  const s = rho.map((value, k) => value / 2 - (problem.source?.(mesh.x[k], mesh.y[k], 0, time) ?? 0));
  poissonSums(mesh, psi, 1, s, inflow);
  const patches = mesh.patches(0, problem.chargedWall === "lower" ? 0 : 1);
  const sigma = patches.map(({ node, area }) => -inflow[node] / area);
  if (patches.length === 1 && problem.walls[0][0].type === "axis") {
    // The same flux, from all the charge inside: in a narrow channel, differences of ψ have few digits left.
    sigma[0] = -s.reduce((sum, value, k) => sum + value * mesh.volumes[k], 0) / patches[0].area;
  } else if (patches.length > 1) {
    // A corner's balance mixes in the other wall's flux. Its neighbour's σ costs O(h) on an area O(h).
    sigma[0] = sigma[1];
    sigma[sigma.length - 1] = sigma[sigma.length - 2];
  }
  const total = patches.reduce((sum, { area }) => sum + area, 0);
  const mean = (values: readonly number[]): number =>
    values.reduce((sum, value, k) => sum + value * patches[k].area, 0) / total;
  return { sigma: mean(sigma), zeta: mean(patches.map(({ node }) => psi[node])) };
}

function axialFlow({ field, pressureDrop, walls }: AxialFlow, mesh: Mesh, { rho, time }: IonState): Solution {
  const balance = balanceOf(mesh, walls);
  balance.load(time);
  const u = solvePoisson(
    mesh,
    balance,
    rho.map((value) => pressureDrop + value * field),
  );
  const total = mesh.volumes.reduce((sum, volume) => sum + volume);
  const mean = (values: Float64Array): number =>
    values.reduce((sum, value, k) => sum + value * mesh.volumes[k], 0) / total;
  return {
    fields: { u: mesh.samples(u) },
    values: { u_mean: mean(u), convected: mean(u.map((value, k) => value * rho[k])) },
  };
}

export function solutionOf(problem: ElectrolyteProblem, mesh: Mesh, state: IonState): Solution {
  const flow = problem.flow && axialFlow(problem.flow, mesh, state);
  return {
    fields: {
      psi: mesh.samples(state.psi),
      rho: mesh.samples(state.rho),
      ...Object.fromEntries(state.concentrations.map((values, i) => [`C_${i + 1}`, mesh.samples(values)])),
      ...flow?.fields,
    },
    values: { ...wallValues(problem, mesh, state), ...flow?.values },
    diagnostics: state.diagnostics,
  };
}
