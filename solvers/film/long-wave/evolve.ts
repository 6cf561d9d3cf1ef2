/** A long-wave model in time, by the method of lines. Stability makes the step fall as Δx². */
import type { FallingFilmProblem } from "../../../problems/kinds/falling-film.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { DormandPrince, type Ode } from "../../numerics/dormand-prince.ts";
import { tensorPositions } from "../../numerics/grid.ts";
import { interleave } from "../../numerics/samples.ts";
import { createLine, type Differences } from "../line.ts";
import { History, roughness, shapeValues, spread } from "../measures.ts";
import { PlanarFilm } from "./planar.ts";
import { SpanwiseFilm } from "./spanwise.ts";

/** A wave lower than this is held to the error of one so high, which stays clear of round-off. */
const LOWEST_WAVE = 1e-5;

/** `h` is the part of the state that holds the thickness. The tolerance is a share of the wave's height. */
export function marcher(
  equations: Pick<Ode, "rate">,
  state: Float64Array,
  h: Float64Array,
  tolerance: number,
): DormandPrince {
  const ode: Ode = {
    rate: (t, y, out) => equations.rate(t, y, out),
    allowedError: () => tolerance * Math.max(LOWEST_WAVE, spread(h)),
  };
  return new DormandPrince(ode, state);
}

export function evolve(
  problem: FallingFilmProblem,
  { n, steps }: Resolution,
  { differences, tolerance }: { readonly differences: Differences; readonly tolerance: number },
): Solution {
  const { film, model, lengths, endTime, sources } = problem;
  const dimension = lengths.length;
  const [line, across] = lengths.map((length) => createLine(differences, n, length));
  const positions = dimension === 1 ? line.x : tensorPositions(line.x, across.x);
  const size = n ** dimension;

  const state = new Float64Array((dimension + 1) * size);
  const [h, ...flux] = [problem.thickness, ...problem.flux].map((field, part) => {
    const values = state.subarray(part * size, (part + 1) * size);
    for (let at = 0; at < size; at++)
      values[at] = field(line.x[at % n], across?.x[Math.floor(at / n)] ?? 0, 0, 0);
    return values;
  });
  const spacings = lengths.map((length) => length / n);
  const equations =
    dimension === 1
      ? new PlanarFilm(film, model, line, sources)
      : new SpanwiseFilm(problem, n, spacings, positions);

  const march = marcher(equations, state, h, tolerance);
  const history = new History(line, h, endTime);
  while (march.time < endTime) {
    if (steps === undefined) march.stepTowards(endTime);
    else march.stepTo(endTime * ((march.steps + 1) / steps));
    history.record(march.time);
  }

  const grid = { dimension, positions, shape: lengths.map(() => n) };
  const summary = history.summary(march.steps);
  const shape =
    equations instanceof SpanwiseFilm ? roughness(h, equations.slopesSquared) : shapeValues(line, h);
  return {
    ...summary,
    fields: { h: { ...grid, values: h }, flux: { ...grid, components: dimension, values: interleave(flux) } },
    values: { ...shape, ...summary.values },
  };
}
