/**
 * The transforms that diagonalise the second difference on an axis of n cells:
 *
 *   X_k = Σⱼ wⱼ xⱼ trig(π fₖ pⱼ/n),
 *
 * with pⱼ the position in cells, trig = sin at a lower Dirichlet wall and cos otherwise, fₖ whole numbers if
 * the two ends are alike and odd halves if not, and wⱼ = ½ on a wall node. On a periodic axis it is Hartley's
 * transform: fₖ = 2k and trig = (cos + sin)/√2. The eigenvalue of mode k is −(2 sin(π fₖ/2n)/h)².
 *
 * Each is one FFT between two sparse steps. All three are linear over the complex numbers, so two real
 * lines ride in one complex sequence; and the inverse is their transpose.
 */
import { fourierSteps } from "../fft.ts";
import type { Axis } from "../grid.ts";
import { type Entry, mixOf, polarEntry, type Step } from "./steps.ts";

/** One unknown in each cell. */
export interface PeriodicAxis {
  readonly cells: number;
  readonly h: number;
  readonly ends: "periodic";
}

interface Plan {
  /** Of the FFT. */
  readonly length: number;
  readonly frequencies: readonly number[];
  /** Takes the values to the FFT's input. */
  readonly placement: readonly Entry[];
  /** Takes its output to the modes. */
  readonly extraction: readonly Entry[];
}

/** X_k = ½(e^(i·phase) F[first] + e^(−i·phase) F[second]). */
function conjugates(k: number, first: number, second: number, phase: number): Entry[] {
  return [polarEntry(k, first, 0.5, phase), polarEntry(k, second, 0.5, -phase)];
}

function periodicPlan(n: number): Plan {
  const modes = Array.from({ length: n }, (_, k) => k);
  return {
    length: n,
    frequencies: modes.map((k) => 2 * k),
    placement: modes.map((j) => polarEntry(j, j, 1, 0)),
    extraction: modes.flatMap((k) => conjugates(k, k, (n - k) % n, Math.PI / 4)),
  };
}

/**
 * Cell centres between like ends (Makhoul 1980). The sine transform is the cosine transform of (−1)ʲxⱼ,
 * read backwards.
 */
function shortPlan({ cells: n, ends }: Axis, frequencies: readonly number[]): Plan {
  const isSine = ends[0] === "dirichlet";
  return {
    length: n,
    frequencies,
    placement: frequencies.map((_, j) =>
      j % 2 === 0 ? polarEntry(j / 2, j, 1, 0) : polarEntry(n - (j + 1) / 2, j, isSine ? -1 : 1, 0),
    ),
    extraction: frequencies.flatMap((f, k) => {
      const first = isSine ? n - f : f;
      return conjugates(k, first, (n - first) % n, (-Math.PI * first) / (2 * n));
    }),
  };
}

/** Pads with zeros to 2n, and combines the frequencies ±f. Their fractional parts become phases. */
function paddedPlan({ cells: n, ends, centring }: Axis, frequencies: readonly number[]): Plan {
  const isSine = ends[0] === "dirichlet";
  const firstPosition = centring === "cell" ? 0.5 : isSine ? 1 : 0;
  const fraction = frequencies[0] % 1;
  return {
    length: 2 * n,
    frequencies,
    placement: frequencies.map((_, j) => polarEntry(j, j, 1, (-Math.PI * fraction * j) / n)),
    extraction: frequencies.flatMap((f, k) => {
      const phase = (-Math.PI * f * firstPosition) / n + (isSine ? Math.PI / 2 : 0);
      return conjugates(k, f - fraction, (2 * n - f - fraction) % (2 * n), phase);
    }),
  };
}

function planFor(axis: Axis | PeriodicAxis): Plan {
  if (axis.ends === "periodic") return periodicPlan(axis.cells);
  const lowest = axis.ends.filter((end) => end === "dirichlet").length / 2;
  const frequencies = Array.from(axis.points, (_, k) => lowest + k);
  return (axis.centring === "cell" && lowest !== 0.5 ? shortPlan : paddedPlan)(axis, frequencies);
}

function weightOf(axis: Axis | PeriodicAxis, j: number): number {
  if (axis.ends === "periodic" || axis.centring === "cell") return 1;
  const end = j === 0 ? 0 : j === axis.points.length - 1 ? 1 : undefined;
  return end !== undefined && axis.ends[end] === "neumann" ? 0.5 : 1;
}

function scaled({ row, column, re, im }: Entry, factor: number): Entry {
  return { row, column, re: factor * re, im: factor * im };
}

function transposed({ row, column, re, im }: Entry): Entry {
  return { row: column, column: row, re, im };
}

export interface TrigTransform {
  readonly eigenvalues: readonly number[];
  readonly forward: readonly Step[];
  readonly inverse: readonly Step[];
}

export function planTrigTransform(axis: Axis | PeriodicAxis): TrigTransform {
  const { cells: n, h } = axis;
  const { length, frequencies, placement, extraction } = planFor(axis);
  const inverseNorm = (f: number): number => (axis.ends !== "periodic" && (f === 0 || f === n) ? 1 : 2) / n;
  const weighted = placement.map((entry) => scaled(entry, weightOf(axis, entry.column)));
  const normalised = extraction.map((entry) => scaled(entry, inverseNorm(frequencies[entry.row])));
  const fft = fourierSteps(length);
  const size = frequencies.length;
  return {
    eigenvalues: frequencies.map((f) => -(((2 * Math.sin((Math.PI * f) / (2 * n))) / h) ** 2)),
    forward: [mixOf(length, weighted), ...fft, mixOf(size, extraction)],
    inverse: [mixOf(length, normalised.map(transposed)), ...fft, mixOf(size, placement.map(transposed))],
  };
}
