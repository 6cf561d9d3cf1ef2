/**
 * The Poisson-Boltzmann equation in a capillary, Ψ″ + Ψ′/R = −½Σ z C∞ e^(−zΨ), by Taylor series from the axis.
 * Shooting finds the Ψ(0) from which Ψ reaches ζ at R = a.
 */
import type { Species } from "../../problems/kinds/electrolyte.ts";
import { findRoot } from "../special/roots.ts";

const TERMS = 26;
/** Of the last terms, relative to Ψ. */
const TRUNCATION = 1e-17;

interface Piece {
  readonly start: number;
  readonly step: number;
  readonly series: readonly number[];
}

export interface RadialLayer {
  readonly psi: (r: number) => number;
  readonly slope: (r: number) => number;
}

function valueOf(series: readonly number[], x: number): number {
  return series.reduceRight((sum, term) => sum * x + term, 0);
}

function slopeOf(series: readonly number[], x: number): number {
  return valueOf(
    series.slice(1).map((term, k) => (k + 1) * term),
    x,
  );
}

function pieceAt(species: readonly Species[], start: number, value: number, slope: number): Piece {
  const series = [value, slope];
  const factors = species.map(({ valence }) => [Math.exp(-valence * value)]);
  // The salt is neutral, so expm1 keeps the digits of a small Ψ.
  const source = [
    -species.reduce((sum, { valence, bulk }) => sum + valence * bulk * Math.expm1(-valence * value), 0) / 2,
  ];
  for (let k = 0; k + 2 < TERMS; k++) {
    series.push(
      start === 0
        ? source[k] / (k + 2) ** 2
        : (start * source[k] + (source[k - 1] ?? 0) - (k + 1) ** 2 * series[k + 1]) /
            (start * (k + 1) * (k + 2)),
    );
    factors.forEach((factor, h) => {
      factor.push(
        (-species[h].valence *
          factor.reduce((sum, term, j) => sum + (k + 1 - j) * series[k + 1 - j] * term, 0)) /
          (k + 1),
      );
    });
    source.push(
      -species.reduce((sum, { valence, bulk }, h) => sum + valence * bulk * factors[h][k + 1], 0) / 2,
    );
  }
  const reach = (k: number): number => Math.abs((TRUNCATION * value) / series[k]) ** (1 / k);
  return { start, step: Math.min(1, reach(TERMS - 1), reach(TERMS - 2)), series };
}

/** The pieces from the axis to where Ψ = ζ, and that radius. */
function shoot(
  species: readonly Species[],
  onAxis: number,
  zeta: number,
): { pieces: Piece[]; radius: number } {
  const pieces = [pieceAt(species, 0, onAxis, 0)];
  for (;;) {
    const { start, step, series } = pieces[pieces.length - 1];
    const end = valueOf(series, step);
    if (end / zeta >= 1)
      return { pieces, radius: start + findRoot((x) => valueOf(series, x) - zeta, 0, step) };
    pieces.push(pieceAt(species, start + step, end, slopeOf(series, step)));
  }
}

export function radialLayer(species: readonly Species[], a: number, zeta: number): RadialLayer {
  if (zeta === 0) return { psi: () => 0, slope: () => 0 };
  const onAxis = (fall: number): number => zeta * Math.exp(-fall);
  const { pieces } = shoot(
    species,
    onAxis(findRoot((fall) => shoot(species, onAxis(fall), zeta).radius - a, 1e-12, a + 8)),
    zeta,
  );
  const along =
    (read: typeof valueOf) =>
    (r: number): number => {
      const { start, series } = pieces.findLast((piece) => piece.start <= r) ?? pieces[0];
      return read(series, r - start);
    };
  return { psi: along(valueOf), slope: along(slopeOf) };
}
