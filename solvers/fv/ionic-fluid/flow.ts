/** A problem of kind `ionic-fluid`: marches it, and watches what it should keep. */
import type { IonicFluidProblem } from "../../../problems/kinds/ionic-fluid.ts";
import type { Resolution } from "../../../problems/solver.ts";
import type { Solution } from "../../../problems/solution.ts";
import { maxAbs, mean } from "../../numerics/vectors.ts";
import { energyOf } from "./energy.ts";
import { FluidEquations } from "./equations.ts";
import { initialUnknowns, march, type TimeScheme } from "./marching.ts";

/** The longest step of a settling fluid is this share of the run, so that the last ones damp its slowest mode. */
const SETTLING_STEPS = 40;

export function solveFlow(
  problem: IonicFluidProblem,
  { n, steps }: Resolution,
  scheme: TimeScheme,
): Solution {
  const equations = new FluidEquations(problem, n);
  const { grid, fluid } = equations;
  const x = initialUnknowns(equations);
  const state = equations.stateOf(x);
  const masses = state.n.map(({ value }) => mean(value));
  const speed = (): number => Math.max(...state.v.map(({ value }) => maxAbs(value)));

  const trace = { against: "t", x: [0], y: [energyOf(equations, state)] };
  let [peakSpeed, leastDensity, massDrift, energyRise] = [speed(), Infinity, 0, 0];
  const look = (t: number): void => {
    const energy = energyOf(equations, state);
    energyRise = Math.max(energyRise, energy - trace.y[trace.y.length - 1]);
    trace.x.push(t);
    trace.y.push(energy);
    peakSpeed = Math.max(peakSpeed, speed());
    massDrift = Math.max(massDrift, ...state.n.map(({ value }, i) => Math.abs(mean(value) / masses[i] - 1)));
    for (const { value } of fluid.hasSolvent ? [...state.n, equations.solvent(state)] : state.n)
      leastDensity = value.reduce((least, density) => Math.min(least, density), leastDensity);
  };
  const effort = march(
    equations,
    x,
    { steps: steps ?? (problem.settles ? SETTLING_STEPS : n), scheme },
    look,
  );

  const isFree = problem.sources === undefined;
  return {
    fields: {
      ...Object.fromEntries(state.n.map(({ value }, i) => [`n_${i + 1}`, grid.cells.samples(value)])),
      Phi: grid.cells.samples(state.Phi.value),
      p: grid.cells.samples(state.p.value),
      ...Object.fromEntries(
        state.v.map(({ value }, axis) => [`v_${"xy"[axis]}`, grid.faceSamples(axis, value)]),
      ),
    },
    values: { energy: trace.y[trace.y.length - 1], finalSpeed: speed(), peakSpeed },
    diagnostics: { ...effort, unknowns: x.length, leastDensity, ...(isFree && { massDrift, energyRise }) },
    traces: isFree ? { energy: trace } : undefined,
  };
}
