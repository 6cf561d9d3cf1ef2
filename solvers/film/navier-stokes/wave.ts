/**
 * A travelling wave of the full equations, where ∂/∂t = −c ∂/∂x and f = c h + f₀, and the distance from it of each
 * long-wave model's wave on the same points: the last frame of Figs. 3 and 4 of Wray, Matar and Papageorgiou (2017).
 */
import { type Film, LONG_WAVE_MODELS } from "../../../problems/kinds/falling-film.ts";
import { SolveStopped } from "../../../problems/errors.ts";
import type { Solution } from "../../../problems/solution.ts";
import { Differentiable } from "../../numerics/differentiable.ts";
import type { Line } from "../line.ts";
import { developedWave, travellingWave } from "../long-wave/wave.ts";
import { shapeDistance, shapeValues } from "../measures.ts";
import { closingWeights, findWave, type Wave } from "../steady.ts";
import { FullFilm, type Motion } from "./equations.ts";
import { operator } from "./layer.ts";
import { systemOf } from "./potentials.ts";

/** The first guess: it has the better potentials, and no divisor that can vanish. */
const GUIDE = "simplified-2";

function refine(equations: FullFilm, line: Line, guess: Wave): { wave: Wave; x: Float64Array } {
  const { n } = line;
  const { size, liquid } = equations;
  const x = new Float64Array(size + 2);
  const parabolic = liquid.fractions.map(
    (Y, at) => ((guess.speed * guess.h[at % n] + guess.offset) * Y * Y * (3 - Y)) / 2,
  );
  equations.start(x, guess.h, parabolic);
  x.set([guess.speed, guess.offset], size);
  const h = equations.split(x).h.value;

  // Padded with zeros to whole rows, these two are ordered last and do not spoil the dissection of the rest.
  const firstH = h.byteOffset / h.BYTES_PER_ELEMENT;
  const weights = closingWeights(line, guess.h);
  const closing = operator(2, (row, add) => x.forEach((_, at) => add(at, weights[row][at - firstH] ?? 0)));
  const everywhere = operator(n, (_, add) => add(0, 1));
  const forcing = equations.forcingAt(0);

  const system = systemOf((at, withJacobian) => {
    const state = equations.split(at, withJacobian);
    const [c, offset] = [size, size + 1].map((k) =>
      Differentiable.unknowns(at, k, k + 1, withJacobian).through(everywhere),
    );
    const motion: Motion = {
      rate: (name, along) =>
        state[name]
          .through(along)
          .times(along.size === n ? c : c.through(liquid.lift))
          .times(-1),
      mass: (flux) => flux.minus(c.times(state.h)).minus(offset),
    };
    const closed = Differentiable.unknowns(at, 0, at.length, withJacobian).through(closing);
    return [...equations.residuals(state, motion, forcing), closed.minus(Float64Array.of(1, 0))];
  });
  return { wave: findWave(system, x, h, line), x };
}

export function solveFullWave(film: Film, line: Line, degree: number): Solution {
  const guide = travellingWave(film, GUIDE, line, developedWave(film, GUIDE, line));
  const equations = new FullFilm(film, line, degree);
  const { wave, x } = refine(equations, line, guide);
  const state = equations.split(x);

  const outcomes: Record<string, string> = {};
  const values: Record<string, number> = {
    speed: wave.speed,
    ...shapeValues(line, wave.h),
    ...equations.potentials.distancesFrom(wave.h, [state.phiF.value, state.phiA.value]),
  };
  let least = Infinity;
  for (const model of LONG_WAVE_MODELS) {
    try {
      const distance = shapeDistance(line, wave.h, travellingWave(film, model, line, guide).h);
      values[`distance_${model}`] = distance;
      if (distance < least) [least, outcomes.closestModel] = [distance, model];
    } catch (error) {
      if (!(error instanceof SolveStopped)) throw error;
      outcomes[model] = "no wave found";
    }
  }
  outcomes.closerPotential =
    values.potentialDistance_2 < values.potentialDistance_1 ? "second order" : "first order";
  return {
    fields: equations.fields(state),
    values,
    outcomes,
    diagnostics: { iterations: wave.iterations, unknowns: x.length },
  };
}
