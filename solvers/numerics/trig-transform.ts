/**
 * The eight sine and cosine transforms that diagonalise the second difference on an axis of n cells:
 *
 *   X_k = Σⱼ wⱼ xⱼ trig(π fₖ pⱼ/n),
 *
 * with pⱼ the position in cells, trig = sin at a lower Dirichlet wall and cos otherwise, fₖ whole numbers if
 * the two ends are alike and odd halves if not, and wⱼ = ½ on a wall node. The eigenvalue of mode k is
 * −(2 sin(π fₖ/2n)/h)².
 *
 * Each is one FFT between two sparse steps. All three are linear over the complex numbers, so two real
 * lines ride in one complex sequence; and the inverse is their transpose.
 */
import { createFft } from "./fft.ts";
import type { Axis } from "./grid.ts";

/** Value j, times e^(i·phase), goes to `slot`. */
interface Placement {
  readonly slot: number;
  readonly phase: number;
}

/** X_k = ½(e^(i·phase) F[first] + e^(−i·phase) F[second]). */
interface Extraction {
  readonly first: number;
  readonly second: number;
  readonly phase: number;
}

interface Plan {
  readonly length: number;
  readonly placements: readonly Placement[];
  readonly extractions: readonly Extraction[];
}

/** Cell centres between like ends need an FFT of length n only. */
export function hasShortTransform({ centring, ends }: Axis): boolean {
  return centring === "cell" && ends[0] === ends[1];
}

/** Makhoul (1980). The sine transform is the cosine transform of (−1)ʲxⱼ, read backwards. */
function shortPlan({ cells: n, ends }: Axis, frequencies: readonly number[]): Plan {
  const isSine = ends[0] === "dirichlet";
  return {
    length: n,
    placements: frequencies.map((_, j) =>
      j % 2 === 0 ? { slot: j / 2, phase: 0 } : { slot: n - (j + 1) / 2, phase: isSine ? Math.PI : 0 },
    ),
    extractions: frequencies.map((f) => {
      const first = isSine ? n - f : f;
      return { first, second: (n - first) % n, phase: (-Math.PI * first) / (2 * n) };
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
    placements: frequencies.map((_, j) => ({ slot: j, phase: (-Math.PI * fraction * j) / n })),
    extractions: frequencies.map((f) => ({
      first: f - fraction,
      second: (2 * n - f - fraction) % (2 * n),
      phase: (-Math.PI * f * firstPosition) / n + (isSine ? Math.PI / 2 : 0),
    })),
  };
}

/** Where the lines lie in a field: entry j of line l is at j·along + l·across. */
export interface Lines {
  readonly count: number;
  readonly along: number;
  readonly across: number;
}

/** In a spectrum, mode k of line l is at k·count + l. */
export interface TrigTransform {
  readonly eigenvalues: readonly number[];
  readonly forward: (field: Float64Array, spectrum: Float64Array) => void;
  readonly inverse: (spectrum: Float64Array, field: Float64Array) => void;
}

/** Pairs of lines transformed together: enough for long inner loops, few enough to stay in cache. */
const LARGEST_BATCH = 32;

export function createTrigTransform(axis: Axis, { count, along, across }: Lines): TrigTransform {
  const { cells: n, ends, centring, points, h } = axis;
  const lowest = ends.filter((end) => end === "dirichlet").length / 2;
  const frequencies = Array.from(points, (_, k) => lowest + k);
  const { length, placements, extractions } = (hasShortTransform(axis) ? shortPlan : paddedPlan)(
    axis,
    frequencies,
  );
  const size = points.length;
  const isOnWall = (j: number): boolean =>
    centring === "node" && ((j === 0 && ends[0] === "neumann") || (j === size - 1 && ends[1] === "neumann"));
  const weights = points.map((_, j) => (isOnWall(j) ? 0.5 : 1));
  const inverseNorms = Float64Array.from(frequencies, (f) => (f === 0 || f === n ? 1 : 2) / n);
  const [placeCos, placeSin, pickCos, pickSin] = [placements, extractions].flatMap((steps) =>
    [Math.cos, Math.sin].map((trig) => points.map((_, j) => trig(steps[j].phase))),
  );

  // Line l is paired with line l + partner. Pairs and batches overlap where the counts do not divide,
  // which only computes some lines twice.
  const pairs = Math.ceil(count / 2);
  const partner = count - pairs;
  const batches = Math.ceil(pairs / LARGEST_BATCH);
  const batch = Math.ceil(pairs / batches);
  const starts = Array.from({ length: batches }, (_, b) => Math.min(b * batch, pairs - batch));
  const fft = createFft(length, batch);
  const [re, im] = [new Float64Array(length * batch), new Float64Array(length * batch)];

  const place = (field: Float64Array, start: number): void => {
    const shift = partner * across;
    for (let j = 0; j < size; j++) {
      const c = weights[j] * placeCos[j];
      const s = weights[j] * placeSin[j];
      let from = j * along + start * across;
      for (let to = placements[j].slot * batch, end = to + batch; to < end; to++, from += across) {
        const a = field[from];
        const b = field[from + shift];
        re[to] = a * c - b * s;
        im[to] = a * s + b * c;
      }
    }
  };
  const extract = (spectrum: Float64Array, start: number): void => {
    for (let k = 0; k < size; k++) {
      const c = pickCos[k] / 2;
      const s = pickSin[k] / 2;
      let first = extractions[k].first * batch;
      let second = extractions[k].second * batch;
      for (let to = k * count + start, end = to + batch; to < end; to++, first++, second++) {
        spectrum[to] = c * (re[first] + re[second]) - s * (im[first] - im[second]);
        spectrum[to + partner] = c * (im[first] + im[second]) + s * (re[first] - re[second]);
      }
    }
  };
  const extractTransposed = (spectrum: Float64Array, start: number): void => {
    for (let k = 0; k < size; k++) {
      const c = (inverseNorms[k] * pickCos[k]) / 2;
      const s = (inverseNorms[k] * pickSin[k]) / 2;
      let first = extractions[k].first * batch;
      let second = extractions[k].second * batch;
      for (let from = k * count + start, end = from + batch; from < end; from++, first++, second++) {
        const a = spectrum[from];
        const b = spectrum[from + partner];
        re[first] += a * c - b * s;
        im[first] += b * c + a * s;
        re[second] += a * c + b * s;
        im[second] += b * c - a * s;
      }
    }
  };
  const placeTransposed = (field: Float64Array, start: number): void => {
    const shift = partner * across;
    for (let j = 0; j < size; j++) {
      const c = placeCos[j];
      const s = placeSin[j];
      let to = j * along + start * across;
      for (let from = placements[j].slot * batch, end = from + batch; from < end; from++, to += across) {
        field[to] = re[from] * c - im[from] * s;
        field[to + shift] = re[from] * s + im[from] * c;
      }
    }
  };

  type Step = (data: Float64Array, start: number) => void;
  const run = (load: Step, source: Float64Array, store: Step, target: Float64Array): void => {
    for (const start of starts) {
      re.fill(0);
      im.fill(0);
      load(source, start);
      fft(re, im);
      store(target, start);
    }
  };
  return {
    eigenvalues: frequencies.map((f) => -(((2 * Math.sin((Math.PI * f) / (2 * n))) / h) ** 2)),
    forward: (field, spectrum) => run(place, field, extract, spectrum),
    inverse: (spectrum, field) => run(extractTransposed, spectrum, placeTransposed, field),
  };
}
