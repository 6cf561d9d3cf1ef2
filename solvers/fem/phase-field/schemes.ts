/** The three ways in which Linga, Bolet and Mathiesen (2019, §3) take a step. All are first order in time. */
import { Form, type Integral } from "../../numerics/elements/form.ts";
import { LinearSolver, type Preconditioner } from "../../numerics/elements/linear-solver.ts";
import type { Field } from "../../numerics/elements/space.ts";
import { iterationsOrStop } from "../../numerics/newton.ts";
import { addScaled } from "../../numerics/vectors.ts";
import { blend, listOf, type Model } from "./model.ts";
import { type MomentumSettings, momentumTerms } from "./momentum.ts";
import type { Scheme } from "./run.ts";
import { addChemicalForce, type Mean, phaseTerms, soluteTerms } from "./terms.ts";

type Stage = () => void;

export function linearStage(
  unknowns: readonly Field[],
  known: readonly Field[],
  integrals: readonly Integral[],
  preconditioner?: Preconditioner,
): Stage {
  const solver = new LinearSolver(new Form({ unknowns, known, integrals, isLinear: true }), preconditioner);
  return () => solver.solve();
}

/** V for the first concentrations, which a scheme with lagged terms needs. */
function findFirstPotential(model: Model, mean: Mean): void {
  const { now, old, problem } = model;
  if (!problem.blocks.field) return;
  model.tau = 1;
  model.impose(now.V);
  linearStage([now.V], [now.phi, ...now.c, ...old.c, ...old.u], soluteTerms(model, old, mean))();
}

function scalarStages(model: Model, mean: Mean): Stage[] {
  const { now, old, problem } = model;
  const lagged = [old.phi, ...old.c, old.V, ...old.u];
  const charged = [...now.c, ...(problem.blocks.field ? [now.V] : [])];
  return [
    ...(problem.blocks.phase ? [linearStage([now.phi, now.g], lagged, phaseTerms(model, old))] : []),
    ...(charged.length > 0
      ? [linearStage(charged, [now.phi, ...old.c, ...old.u], soluteTerms(model, old, mean))]
      : []),
  ];
}

function linearMomentum(
  model: Model,
  inertia: MomentumSettings["inertia"],
  pressure: Field,
): { known: Field[]; terms: Integral } {
  const { now, old } = model;
  const terms = momentumTerms(model, {
    inertia,
    pressure,
    addForce: (force) => addChemicalForce(model, force),
  });
  return { known: [now.phi, now.g, ...now.c, now.V, old.phi, ...old.u], terms };
}

function inTurn(stages: readonly Stage[]): Scheme {
  return { step: () => stages.forEach((stage) => stage()) };
}

/** Three linear solves: the phase field (Eq. 48), all solutes with V (Eq. 52), and the flow (Eq. 54). */
export function split(model: Model, mean: Mean, inertia: "linear" | "uncorrected"): Scheme {
  const { u, p } = model.now;
  findFirstPotential(model, mean);
  const { known, terms } = linearMomentum(model, inertia, p);
  return inTurn([
    ...scalarStages(model, mean),
    ...(model.problem.blocks.flow ? [linearStage([...u, p], known, [terms])] : []),
  ]);
}

/** The flow by a tentative velocity, a pressure correction with ρ₀ = min ρ, and a correction of the velocity (Eq. 56). */
function projectionStages(model: Model): Stage[] {
  const { now, old, problem, domain } = model;
  const { phi, u, p } = now;
  const over = domain.cells;
  const { known, terms } = linearMomentum(model, "linear", old.p);
  const tentative = linearStage(u, [...known, old.p], [terms], "diagonal");

  const leastDensity = Math.min(...problem.density);
  const poisson = (): void => {
    p.addFlux(1, p.grad);
    p.addFlux(-1, old.p.grad);
    for (let a = 0; a < u.length; a++) p.test += (leastDensity / model.tau) * u[a].grad[a];
  };
  const pressure = linearStage([p], [old.p, ...u], [{ over, integrand: poisson }], "constant");

  // The old velocity has served, and its place takes the change, which is 0 where the walls hold u.
  const corrections = old.u.map((change, a): Stage => {
    const integrand = (): void => {
      change.test += (blend(problem.density, phi.value) * change.value) / model.tau;
      change.testGrad[a] -= p.value - old.p.value;
    };
    const solve = linearStage([change], [phi, p, old.p], [{ over, integrand }], "diagonal");
    return () => {
      change.isFixed.set(u[a].isFixed);
      change.values.fill(0);
      solve();
      addScaled(u[a].values, 1, change.values);
    };
  });
  return [tentative, pressure, ...corrections];
}

export function fractionalStep(model: Model, mean: Mean): Scheme {
  findFirstPotential(model, mean);
  return inTurn([
    ...scalarStages(model, mean),
    ...(model.problem.blocks.flow ? projectionStages(model) : []),
  ]);
}

/** Backward Euler for everything at once, by Newton's method (Eq. 46). */
export function monolithic(model: Model, mean: Mean): Scheme {
  const { now, old, problem } = model;
  const { phase, field, flow } = problem.blocks;
  findFirstPotential(model, mean);
  const unknowns = [
    ...(phase ? [now.phi, now.g] : []),
    ...now.c,
    ...(field ? [now.V] : []),
    ...(flow ? [...now.u, now.p] : []),
  ];
  const integrals = [
    ...(phase ? phaseTerms(model, now) : []),
    ...soluteTerms(model, now, mean),
    ...(flow
      ? [
          momentumTerms(model, {
            inertia: "implicit",
            pressure: now.p,
            addForce: (force) => addChemicalForce(model, force),
          }),
        ]
      : []),
  ];
  const known = [
    ...listOf(now).filter((candidate) => !unknowns.includes(candidate)),
    old.phi,
    ...old.c,
    ...old.u,
  ];
  const form = new Form({ unknowns, known, integrals });
  return {
    step: () =>
      void iterationsOrStop(
        form.solve({ tolerance: 1e-9, reuseBelow: 0.2 }),
        `the step to t = ${model.time.toPrecision(3)}; take more steps`,
      ),
  };
}
