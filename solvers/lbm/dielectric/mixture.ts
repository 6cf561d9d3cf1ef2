/** The diffuse model itself, with ℓ and M fixed and Δt ∝ h², which is second order in h. */
import type { ScalarField } from "../../../problems/fields.ts";
import type { DielectricMixtureProblem } from "../../../problems/kinds/dielectric-mixture.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { mixShare } from "../kernels/mixing.ts";
import { Lattice } from "../lattice.ts";
import { energyScale, largestDiffusion, PhaseLattice } from "../phase.ts";
import type { Mixing } from "./layer.ts";
import type { Options } from "./options.ts";
import { PerfectDielectric } from "./perfect-dielectric.ts";
import { TwoFluids } from "./two-fluids.ts";

/** The lattice's outer viscosity, unless the step must be shorter. */
const VISCOSITY = 1 / 6;
/** The largest lattice speed of the flow and of the shortest capillary wave, well below the speed of sound. */
const FASTEST = { flow: 0.1, wave: 0.4 };
/** Sources are linear in time between knots. This many cells per knot, per unit of time, keeps that second order. */
const CELLS_PER_KNOT = 2;

/** The model's own H = (1 + φ)/2. */
const LINEAR: Mixing = {
  share: (share, { phi, chemical }) => mixShare(share, phi, chemical, 0.5, 0),
  blend: (blend, share) => blend.set(share),
};

function longestStep(
  { density, viscosity, tension, width, mobility, initial }: DielectricMixtureProblem,
  lattice: Lattice,
): number {
  const { h, dimension } = lattice;
  const energy = energyScale(tension, width);
  const waveSpeed = Math.sqrt((energy / density) * (2 + 10 * (width / h) ** 2));
  return Math.min(
    (VISCOSITY * density * h * h) / viscosity.outside,
    (largestDiffusion(width / h, dimension) * h * h) / (mobility * energy),
    (FASTEST.flow * h) / maxAbs(lattice.sample(initial.velocity)),
    (FASTEST.wave * h) / waveSpeed,
  );
}

/** Returns what sets `target` to `scale` times the fields at a time, for times that never fall. */
function sourceInTime(
  lattice: Lattice,
  fields: readonly ScalarField[],
  scale: number,
  spacing: number,
  target: Float64Array,
): (t: number) => void {
  let knot = 0;
  let [earlier, later] = [0, spacing].map((t) => lattice.sample(fields, t, scale));
  return (t) => {
    while (t > (knot + 1 + 1e-9) * spacing)
      [earlier, later] = [later, lattice.sample(fields, (++knot + 1) * spacing, scale)];
    const [from, to, share] = [earlier, later, t / spacing - knot];
    for (let at = 0; at < target.length; at++) target[at] = from[at] + share * (to[at] - from[at]);
  };
}

export function solveMixture(
  problem: DielectricMixtureProblem,
  resolution: Resolution,
  options: Options,
): Solution {
  const { box, density, viscosity, initial, endTime } = problem;
  const lattice = Lattice.across(box, resolution.n);
  const { h } = lattice;
  const steps = resolution.steps ?? Math.ceil(endTime / longestStep(problem, lattice));
  const dt = endTime / steps;
  const [speed, diffusivity] = [dt / h, dt / (h * h)];
  const stress = (speed * speed) / density;

  const ends = box.map(() => ["periodic", "periodic"] as const);
  const model = {
    width: problem.width / h,
    energy: stress * energyScale(problem.tension, problem.width),
    mobility: (problem.mobility * diffusivity) / stress,
  };
  const phase = new PhaseLattice(lattice, ends, model, lattice.sample([initial.phase]));
  const electric = new PerfectDielectric(
    lattice,
    problem.permittivity,
    ends.map(() => [{ type: "periodic" }, { type: "periodic" }]),
    stress,
  );
  const onLattice = (mu: number): number => (mu * diffusivity) / density;
  const fluids = new TwoFluids(
    lattice,
    ends,
    phase,
    LINEAR,
    { inside: onLattice(viscosity.inside), outside: onLattice(viscosity.outside) },
    electric,
  );
  fluids.stepsPerSweep = 1;

  const spacing = endTime / Math.ceil((resolution.n / CELLS_PER_KNOT) * Math.max(endTime, 0.25));
  const phaseSource = lattice.planes(1);
  const { source } = electric.h;
  const setPhaseSource = sourceInTime(lattice, [problem.phaseSource], dt, spacing, phaseSource);
  const setForce = sourceInTime(lattice, problem.force, stress * h, spacing, electric.added);
  const setCharge = sourceInTime(lattice, [problem.charge], (electric.scale * h * h) / 6, spacing, source);
  const load = (t: number): void => {
    setForce(t);
    setCharge(t);
    // A periodic potential has no fixed point unless the sampled charge sums to zero.
    const mean = lattice.sum(source) / lattice.nodes.length;
    for (let at = 0; at < source.length; at++) source[at] -= mean;
  };

  load(0);
  fluids.flow.velocity.set(lattice.sample(initial.velocity, 0, speed));
  fluids.flow.pressure.set(lattice.sample([initial.pressure], 0, stress));
  fluids.start(() => electric.h.settle(options.tolerance));
  // A lag of order h² costs no order.
  electric.tolerance = Math.max(options.tolerance, resolution.n ** -2);
  for (let step = 0; step < steps; step++) {
    setPhaseSource((step + 0.5) * dt);
    load((step + 1) * dt);
    fluids.step(phaseSource);
    if (step % 16 === 0 || step === steps - 1) fluids.requireBounded();
  }
  return {
    fields: {
      phase: lattice.samples(phase.phi),
      u: lattice.samples(fluids.flow.velocity, 1 / speed),
      p: lattice.samples(fluids.flow.pressure, 1 / stress),
      V: lattice.samples(electric.h.potential),
      E: lattice.samples(electric.h.field, 1 / h),
    },
    values: {},
    diagnostics: { steps, sweeps: electric.h.sweeps, nodes: lattice.nodes.length },
  };
}
