/**
 * One step of Metzger's (2015) scheme: the phase field, then the solutes with the potential, then the flow. Where κ
 * depends on φ the first two are solved together (his Remark 3.2).
 */
import { Field } from "../../numerics/elements/space.ts";
import { listOf, type Model, slopeOf } from "../phase-field/model.ts";
import { momentumTerms } from "../phase-field/momentum.ts";
import type { Scheme } from "../phase-field/run.ts";
import { linearStage } from "../phase-field/schemes.ts";
import { Carrier } from "./carriers.ts";
import { EnergyWatch } from "./energy.ts";
import { concentrationOf, entropyMean, entropySlope } from "./entropy.ts";
import { nonlinearStage } from "./nonlinear-stage.ts";
import { phaseBlock } from "./phase-block.ts";
import { saturated } from "./saturation.ts";
import { Solutes } from "./solute-block.ts";
import { Triangles } from "./triangles.ts";

/** The split well lets an interface move only so far in a step, however long. */
const SLOWNESS = 6;

/** The largest |ξΔw − Δω| between the nodes of any cell, over the largest ω. */
function chainRuleDefect({ space, values: w }: Field, omega: Float64Array): number {
  let [defect, size] = [0, 0];
  space.nodes.forEach((node, k) => {
    const corner = space.nodes[k - (k % 3)];
    defect = Math.max(
      defect,
      Math.abs(entropyMean(w[corner], w[node]) * (w[node] - w[corner]) - (omega[node] - omega[corner])),
    );
    size = Math.max(size, Math.abs(omega[node]));
  });
  return size > 0 ? defect / size : 0;
}

/** Without `anticipates`, amounts are carried by the old velocity alone: a control. */
export function energyStable(model: Model, anticipates: boolean): Scheme {
  const { problem, domain, now, old } = model;
  const { phase, field, flow } = problem.blocks;
  const triangles = new Triangles(domain);
  const [w, potentials] = [0, 1].map(() => now.c.map(() => new Field(domain.linear)));
  const solutes = new Solutes(model, triangles, w);
  const factor = Number(anticipates && flow);
  const carriers = [
    new Carrier(model, old.phi, factor),
    ...old.c.map((c) => new Carrier(model, c, factor * w.length)),
  ];
  const readConcentrations = (): void =>
    w.forEach(({ values, isFixed }, j) => {
      isFixed.set(now.c[j].isFixed);
      now.c[j].values.forEach((omega, node) => (values[node] = entropySlope(omega)));
    });

  const first = {
    unknowns: phase ? [now.phi, now.g] : [],
    integrals: phase ? phaseBlock(model, triangles, carriers[0]) : [],
  };
  const second = {
    unknowns: [...w, ...(field ? [now.V] : [])],
    integrals: solutes.integrals(carriers.slice(1)),
  };
  const together = {
    unknowns: [...first.unknowns, ...second.unknowns],
    integrals: [...first.integrals, ...second.integrals],
  };
  const scalarStages = (field && slopeOf(problem.permittivity) !== 0 ? [together] : [first, second])
    .filter(({ unknowns }) => unknowns.length > 0)
    .map((block) => nonlinearStage(model, solutes, block));

  const addForce = (force: Float64Array): void => {
    for (let axis = 0; axis < 2; axis++) {
      force[axis] += old.phi.value * now.g.grad[axis];
      for (let j = 0; j < w.length; j++) force[axis] += old.c[j].value * potentials[j].grad[axis];
    }
  };
  const momentum = momentumTerms(model, { inertia: "linear", pressure: now.p, addForce });
  const solveFlow = flow
    ? linearStage([...now.u, now.p], [now.phi, now.g, ...potentials, old.phi, ...old.c, ...old.u], [momentum])
    : undefined;

  readConcentrations();
  if (field) {
    model.impose(now.V);
    model.tau = 1;
    for (const carrier of carriers) carrier.update();
    linearStage([now.V], [...w, now.phi, ...listOf(old)], second.integrals)();
  }
  const watch = new EnergyWatch(model, triangles, solutes);
  watch.look();

  let defect = 0;
  const step = (): void => {
    for (const carrier of carriers) carrier.update();
    readConcentrations();
    for (const stage of scalarStages) stage();
    w.forEach(({ values }, j) => {
      values.forEach((value, node) => {
        now.c[j].values[node] = concentrationOf(value);
        potentials[j].values[node] = solutes.potential(j, value, now.phi.values[node], now.V.values[node]);
      });
      defect = Math.max(defect, chainRuleDefect(w[j], now.c[j].values));
    });
    solveFlow?.();
    watch.look();
  };
  return {
    step,
    levelOf: saturated,
    slowness: phase ? SLOWNESS : 1,
    report: () => ({
      diagnostics: {
        energyExcess: watch.excess,
        numericalDissipation: watch.numericalShare(),
        chainRuleDefect: defect,
      },
      traces: { energy: watch.trace },
    }),
  };
}
