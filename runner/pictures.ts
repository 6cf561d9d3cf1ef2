/** Thins a solution down to what a report draws, so that a record stays small. */
import type { Outline, Samples, Solution } from "../problems/solution.ts";
import { rounded } from "./format.ts";
import { axisNames, sampleCount } from "./norms.ts";
import type { FieldPicture, Pictures } from "./record.ts";
import { surfacePicture } from "./surface-picture.ts";

const PROFILE_POINTS = 160;
const MAP_SIDE = 40;
const CLOUD_POINTS = 600;
const FIELDS_SHOWN = 2;
const SNAPSHOTS_SHOWN = 6;
/** Facets across the longest side of a surface. */
const FACETS = { final: 32, snapshot: 24 };

export const NO_PICTURES: Pictures = { fields: [], outlines: [], traces: [] };

/** At most `limit` evenly spread indices below `count`, both ends included. */
function spread(count: number, limit: number): number[] {
  const kept = Math.min(count, limit);
  return Array.from({ length: kept }, (_, k) => Math.round((k * (count - 1)) / Math.max(1, kept - 1)));
}

/** The largest error among the points nearest to each kept one, so that thinning hides no peak. */
function peakErrors(errors: Float64Array, [nx, ny]: number[], [keptX, keptY]: number[]): number[] {
  const peaks = new Float64Array(keptX * keptY);
  for (let j = 0; j < ny; j++) {
    const row = Math.round((j * (keptY - 1)) / Math.max(1, ny - 1)) * keptX;
    for (let i = 0; i < nx; i++) {
      const k = row + Math.round((i * (keptX - 1)) / Math.max(1, nx - 1));
      peaks[k] = Math.max(peaks[k], errors[j * nx + i]);
    }
  }
  return Array.from(peaks, (peak) => rounded(peak, 2));
}

function isMesh(samples: Samples): boolean {
  return samples.dimension === 2 && samples.shape?.length === 2;
}

/** The middle plane across the second axis of a three-dimensional mesh, with the largest error behind each point. */
function middlePlane(samples: Samples, errors?: Float64Array): [Samples, Float64Array | undefined] {
  const { positions, values, components = 1, shape = [] } = samples;
  const [nx, ny, nz] = shape;
  const indexOf = (point: number, j: number): number => (point % nx) + nx * (j + ny * Math.floor(point / nx));
  // On a mesh that begins at y = 0, that is a plane of symmetry, and the middle of the whole.
  const distances = Array.from({ length: ny }, (_, j) => Math.abs(positions[3 * nx * j + 1]));
  const middle = distances.indexOf(Math.min(...distances));
  const pick = (data: Float64Array, stride: number, parts: readonly number[]): Float64Array =>
    Float64Array.from(
      { length: nx * nz * parts.length },
      (_, k) => data[stride * indexOf(Math.floor(k / parts.length), middle) + parts[k % parts.length]],
    );
  // Streamlines follow the first two components, which must lie in the plane.
  const order = components === 3 ? [0, 2, 1] : Array.from({ length: components }, (_, c) => c);
  const plane = {
    dimension: 2,
    shape: [nx, nz],
    components,
    positions: pick(positions, 3, [0, 2]),
    values: pick(values, components, order),
  };
  const peaks = errors && new Float64Array(nx * nz);
  for (let point = 0; errors && peaks && point < peaks.length; point++) {
    for (let j = 0; j < ny; j++) peaks[point] = Math.max(peaks[point], errors[indexOf(point, j)]);
  }
  return [plane, peaks];
}

function fieldPicture(
  quantity: string,
  samples: Samples,
  axes: readonly string[],
  errors?: Float64Array,
): FieldPicture {
  if (samples.shape?.length === 3) {
    const [plane, peaks] = middlePlane(samples, errors);
    const [first, , third] = axisNames(axes, 3);
    return fieldPicture(quantity, plane, [first, third], peaks);
  }
  const { dimension, positions, values, components = 1 } = samples;
  const [nx, ny] = isMesh(samples) ? (samples.shape ?? []) : [sampleCount(samples), 1];
  const unmeshedLimit = dimension === 1 ? PROFILE_POINTS : CLOUD_POINTS;
  const columns = spread(nx, isMesh(samples) ? MAP_SIDE : unmeshedLimit);
  const rows = spread(ny, MAP_SIDE);
  const kept = rows.flatMap((j) => columns.map((i) => j * nx + i));
  const coordinate = (axis: number): number[] => kept.map((k) => rounded(positions[k * dimension + axis], 4));

  const names = axisNames(axes, dimension);

  return {
    quantity,
    axes: dimension === 1 ? names : [names[0], names[dimension - 1]],
    shape: isMesh(samples) ? [columns.length, rows.length] : undefined,
    x: coordinate(0),
    y: dimension === 1 ? undefined : coordinate(dimension - 1),
    values: Array.from({ length: components }, (_, c) =>
      kept.map((k) => rounded(values[k * components + c], 4)),
    ),
    error: errors && peakErrors(errors, [nx, ny], [columns.length, rows.length]),
  };
}

export interface PictureSource {
  readonly n: number;
  readonly solution: Solution;
  readonly axes: readonly string[];
  /** Pointwise errors by the name of the solution's field. */
  readonly errors: ReadonlyMap<string, Float64Array>;
  /** The quantities that the study checks, most important first. */
  readonly checked: readonly string[];
}

/** Prefers fields that fill the domain, then those that the study checks or that extend a checked one. */
function interest(name: string, samples: Samples, checked: readonly string[]): number {
  const fillsDomain = samples.shape?.length === samples.dimension || samples.dimension === 1;
  const rank = checked.findIndex((quantity) => name === quantity || name.startsWith(`${quantity}_`));
  const isFlow = name === "u_grid";
  return (fillsDomain ? 4 : 0) + (rank < 0 ? 0 : 1 + 1 / (rank + 2)) + (isFlow ? 0.9 : 0);
}

function outlinePictures(outlines: readonly Outline[] = []): Pictures["outlines"] {
  return outlines.map(({ label, closed, points }) => {
    const kept = spread(points.length / 2, PROFILE_POINTS);
    const coordinate = (axis: number): number[] => kept.map((k) => rounded(points[2 * k + axis], 5));
    return { label, closed, x: coordinate(0), y: coordinate(1) };
  });
}

function snapshotPictures({ snapshots }: Solution): Pictures["snapshots"] {
  return (
    snapshots &&
    spread(snapshots.length, SNAPSHOTS_SHOWN).map((k) => {
      const { time, outlines, surface } = snapshots[k];
      return {
        time,
        outlines: outlinePictures(outlines),
        surface: surface && surfacePicture(surface, FACETS.snapshot),
      };
    })
  );
}

export function makePictures({ n, solution, axes, errors, checked }: PictureSource): Pictures {
  const fields = Object.entries({ ...solution.illustrations?.("sketch"), ...solution.fields })
    .filter(([, samples]) => sampleCount(samples) > 1)
    .sort(([a, first], [b, second]) => interest(b, second, checked) - interest(a, first, checked))
    .slice(0, FIELDS_SHOWN)
    .map(([name, samples]) => fieldPicture(name, samples, axes, errors.get(name)));

  const outlines = outlinePictures(solution.outlines);
  const surface = solution.surface && surfacePicture(solution.surface(), FACETS.final);
  const traces = Object.entries(solution.traces ?? {}).map(([quantity, { against, x, y }]) => {
    const kept = spread(x.length, PROFILE_POINTS);
    return { quantity, against, x: kept.map((k) => rounded(x[k], 5)), y: kept.map((k) => rounded(y[k], 5)) };
  });
  return { n, fields, outlines, surface, snapshots: snapshotPictures(solution), traces };
}
