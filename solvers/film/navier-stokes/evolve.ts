/** The full equations in time: second-order backward differences after one Euler step, with Newton's method on all. */
import type { FilmNavierStokesProblem } from "../../../problems/kinds/falling-film.ts";
import type { Solution } from "../../../problems/solution.ts";
import { iterationsOrStop, type NonlinearSystem, newton } from "../../numerics/newton.ts";
import { type Line, sampleOn } from "../line.ts";
import { History, shapeValues } from "../measures.ts";
import { FullFilm, type Motion } from "./equations.ts";
import { systemOf } from "./potentials.ts";

/** Waves travel at about 1, and so cross a cell in this many steps, unless the steps are given. */
const STEPS_PER_CELL = 4;
const NEWTON = { tolerance: 1e-10, reuseBelow: 0.3 };
/** An earlier step's Jacobian is kept while it converges this fast. A new one costs some ten iterations. */
const WITH_OLD_JACOBIAN = { ...NEWTON, maxIterations: 6 };

export function evolveFully(
  problem: FilmNavierStokesProblem,
  line: Line,
  degree: number,
  steps: number = Math.ceil((STEPS_PER_CELL * problem.endTime * line.n) / line.length),
): Solution {
  const { film, endTime } = problem;
  const equations = new FullFilm(film, line, degree);
  const { along } = equations.potentials;
  const x = new Float64Array(equations.size);
  equations.start(x, sampleOn(line, problem.thickness), equations.liquid.sample(problem.stream, 0));
  const [now, dt] = [equations.split(x), endTime / steps];
  const history = new History(line, now.h.value, endTime);

  // A rate is (y − past)·perStep, where past is y₀ at first, and then (4yₙ − yₙ₋₁)/3.
  const past = x.slice();
  const before = equations.split(past);
  let perStep = 1 / dt;
  let forcing = equations.forcingAt(0);
  const system = systemOf((at, withJacobian) => {
    const state = equations.split(at, withJacobian);
    const motion: Motion = {
      rate: (name) => state[name].minus(before[name]).times(perStep),
      mass: (flux) => motion.rate("h", along).plus(flux.through(along)),
    };
    return equations.residuals(state, motion, forcing);
  });

  let factors: ReturnType<NonlinearSystem["linearise"]>;
  const fresh: NonlinearSystem = { ...system, linearise: (at) => (factors = system.linearise(at)) };
  const old: NonlinearSystem = { ...system, linearise: () => factors };

  for (let step = 1; step <= steps; step++) {
    const [time, previous] = [step * dt, x.slice()];
    forcing = equations.forcingAt(time, problem.sources);
    if (step <= 2 || !newton(old, x, WITH_OLD_JACOBIAN).converged) {
      x.set(previous);
      iterationsOrStop(newton(fresh, x, NEWTON), `the step to t = ${time.toPrecision(4)}`);
    }
    history.record(time);
    for (let i = 0; i < x.length; i++) past[i] = x[i] + (x[i] - previous[i]) / 3;
    perStep = 1.5 / dt;
  }
  const summary = history.summary(steps);
  return {
    ...summary,
    fields: equations.fields(now),
    values: { ...shapeValues(line, now.h.value), ...summary.values },
  };
}
