/**
 * Vertex-centred finite volumes for the vacuum diode. In the gap's conformal coordinate u, with s the
 * length per unit of u relative to the emitter's,
 *
 *   ψ″ = k s/√(ψ + w) + f·(length per unit of u)²,   k′ = 0,
 *
 * where k is the current in the units that make this so. Node i holds ψ in x[2i] and k in x[2i + 1], so an
 * unknown current keeps the Jacobian banded. The charge next to the emitter is sampled in the middle of its
 * half cell, never on the emitter, where it may be infinite.
 */
import type { VacuumDiodeProblem } from "../../../problems/kinds/vacuum-diode.ts";
import type { Solution } from "../../../problems/solution.ts";
import { BandedMatrix } from "../../numerics/banded.ts";
import type { NonlinearSystem } from "../../numerics/newton.ts";
import { gapCoordinates } from "../gap-coordinates.ts";

/** No step takes away more than this share of a node's kinetic energy, so ψ + w stays positive. */
const LARGEST_LOSS = 0.8;

export interface DiodeEquations {
  /** The gap without charge. */
  readonly start: () => Float64Array;
  /** The emitter gives nothing at strength 0, and what the problem asks at 1. */
  readonly system: (strength: number) => NonlinearSystem;
  readonly solution: (x: Float64Array, iterations: number) => Solution;
}

export function diodeEquations(problem: VacuumDiodeProblem, n: number, grading: number): DiodeEquations {
  const { injectionEnergy: w, emission, emitterPsi, collectorPsi, voltage } = problem;
  const { extent, period, stretch, across, currentDivisor } = gapCoordinates(problem.gap);
  const u = Float64Array.from({ length: n + 1 }, (_, i) => extent * (i / n) ** grading);
  const widths = u.map((_, i) => (u[Math.min(n, i + 1)] - u[Math.max(0, i - 1)]) / 2);

  const sampledAt = u.map((position, i) => (i === 0 ? u[1] / 4 : position));
  const chargeWeight = sampledAt.map((at, i) => (widths[i] * stretch(at)) / stretch(0));
  const forcing = sampledAt.map(
    (at, i) => widths[i] * stretch(at) ** 2 * (problem.source?.(across(at), 0, 0, 0) ?? 0),
  );
  const speedUnit = Math.sqrt(2 * problem.chargeToMass * voltage);
  const currentUnit = (problem.permittivity * voltage * speedUnit * period) / (stretch(0) * currentDivisor);
  const idleSlope = (collectorPsi - emitterPsi) / extent;

  const energy = (x: Float64Array, i: number): number => w + (i === 0 ? 0.75 * x[0] + 0.25 * x[2] : x[2 * i]);
  const charge = (x: Float64Array, i: number): number =>
    (chargeWeight[i] * x[2 * i + 1]) / Math.sqrt(energy(x, i));
  const slopeAfter = (x: Float64Array, i: number): number => (x[2 * i + 2] - x[2 * i]) / (u[i + 1] - u[i]);
  const emitterSlope = (x: Float64Array): number => slopeAfter(x, 0) - charge(x, 0) - forcing[0];

  const residual = (x: Float64Array, out: Float64Array, strength: number): void => {
    out[0] = x[0] - emitterPsi;
    out[1] =
      emission.type === "current"
        ? x[1] - (strength * emission.current) / currentUnit
        : emitterSlope(x) - strength * emission.slope * stretch(0) - (1 - strength) * idleSlope;
    for (let i = 1; i <= n; i++) {
      out[2 * i] =
        i === n
          ? x[2 * n] - collectorPsi
          : slopeAfter(x, i) - slopeAfter(x, i - 1) - charge(x, i) - forcing[i];
      out[2 * i + 1] = x[2 * i + 1] - x[2 * i - 1];
    }
  };

  // Next to a cold emitter ψ is many decades below 1, and the charge there needs all its digits.
  const scale = (x: Float64Array, k: number): number => (k % 2 === 0 ? energy(x, k / 2) : 1 + Math.abs(x[k]));

  const matrix = new BandedMatrix(2 * n + 2, 2, 2);
  const linearise = (x: Float64Array): ((b: Float64Array) => void) => {
    const byEnergy = (i: number): number => charge(x, i) / (2 * energy(x, i));
    const byCurrent = (i: number): number => -chargeWeight[i] / Math.sqrt(energy(x, i));
    // Each unknown is measured in its own scale, or pivoting would weigh its column by the wrong size.
    const scales = x.map((_, k) => scale(x, k));
    const add = (row: number, k: number, value: number): void => matrix.add(row, k, value * scales[k]);
    matrix.clear();
    add(0, 0, 1);
    add(2 * n, 2 * n, 1);
    if (emission.type === "current") add(1, 1, 1);
    else {
      add(1, 0, -1 / u[1] + 0.75 * byEnergy(0));
      add(1, 1, byCurrent(0));
      add(1, 2, 1 / u[1] + 0.25 * byEnergy(0));
    }
    for (let i = 1; i <= n; i++) {
      add(2 * i + 1, 2 * i + 1, 1);
      add(2 * i + 1, 2 * i - 1, -1);
      if (i === n) break;
      const [before, after] = [1 / (u[i] - u[i - 1]), 1 / (u[i + 1] - u[i])];
      add(2 * i, 2 * i - 2, before);
      add(2 * i, 2 * i, -before - after + byEnergy(i));
      add(2 * i, 2 * i + 1, byCurrent(i));
      add(2 * i, 2 * i + 2, after);
    }
    matrix.factor();
    return (b) => {
      matrix.solve(b);
      for (let k = 0; k < b.length; k++) b[k] *= scales[k];
    };
  };

  const longestStep = (x: Float64Array, correction: Float64Array): number => {
    let step = 1;
    for (let i = 1; i < n; i++) {
      if (correction[2 * i] > 0) step = Math.min(step, (LARGEST_LOSS * energy(x, i)) / correction[2 * i]);
    }
    return step;
  };

  return {
    start: () =>
      Float64Array.from({ length: 2 * n + 2 }, (_, k) =>
        k % 2 === 0 ? emitterPsi + idleSlope * u[k / 2] : 0,
      ),
    system: (strength) => ({
      residual: (x, out) => residual(x, out, strength),
      linearise,
      longestStep,
      scale,
    }),
    solution: (x, iterations) => ({
      fields: {
        psi: {
          dimension: 1,
          positions: u.map(across),
          values: u.map((_, i) => x[2 * i]),
          weights: widths.map((width, i) => width * stretch(u[i]) ** 2),
          shape: [n + 1],
        },
      },
      values: { current: currentUnit * x[1], slope: emitterSlope(x) / stretch(0) },
      diagnostics: { iterations, unknowns: x.length },
    }),
  };
}
