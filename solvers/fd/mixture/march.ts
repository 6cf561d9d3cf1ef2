/** Boyer's three fractional steps (2002, §3): Cahn-Hilliard, then transport by the old velocity, then the flow. */
import type { MixtureProblem } from "../../../problems/kinds/mixture.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { cellSamples } from "../../numerics/staggered/sampling.ts";
import { CahnHilliard, type PhaseSettings } from "./cahn-hilliard.ts";
import { Flow, type FlowSettings } from "./flow.ts";
import { gridOf, spacingOf } from "./model.ts";
import { type StepRule, stableSteps } from "./time-step.ts";
import { Transport, type TransportScheme } from "./transport.ts";
import { Watch } from "./watch.ts";

export interface Scheme extends PhaseSettings, FlowSettings {
  readonly transport: TransportScheme;
  readonly aspect: number;
}

export function march(problem: MixtureProblem, { n, steps }: Resolution, scheme: Scheme): Solution {
  const { endTime, streamFunction } = problem;
  const mac = gridOf(problem, n, scheme.aspect);
  const phi = mac.cellBlock.sample(problem.initialPhase, 0);
  const cahnHilliard = new CahnHilliard(mac, problem, scheme);
  const transport = new Transport(mac, scheme.transport);
  const flow = new Flow(mac, problem, scheme);
  if (streamFunction !== undefined) flow.prescribe(streamFunction, 0);
  const watch = new Watch(mac, phi, flow.velocity, endTime);
  const nextStep: StepRule =
    steps === undefined ? stableSteps(problem, mac, n, scheme.inertia) : () => endTime / steps;

  let count = 0;
  for (let t = 0; t < endTime; count++) {
    const dt = nextStep(flow, endTime - t);
    if (problem.mobility > 0 || problem.sources !== undefined) cahnHilliard.advance(phi, t, dt);
    if (streamFunction !== undefined) flow.prescribe(streamFunction, t + dt / 2);
    transport.advance(phi, flow.bordered.parts, dt);
    t = endTime - t < 1.5 * dt ? endTime : t + dt;
    if (streamFunction === undefined) flow.advance(phi, cahnHilliard.potentialOf(phi), t, dt);
    watch.record(t);
  }

  const [dx, dy] = spacingOf(mac);
  const { diagnostics, ...history } = watch.results();
  return {
    fields: {
      phi: { ...cellSamples(mac, [phi]), weights: phi.map(() => dx * dy) },
      mu: cellSamples(mac, [cahnHilliard.potentialOf(phi)]),
      u: cellSamples(mac, flow.bordered.atCentres()),
      p: cellSamples(mac, [flow.pressure]),
    },
    values: {},
    diagnostics: {
      ...diagnostics,
      unknowns: 3 * phi.length + mac.size,
      subcycles: transport.subcycles,
      newtonShare: cahnHilliard.newtonSteps / count,
      flowIterations: flow.lagrangian.iterations / count,
    },
    ...history,
  };
}
