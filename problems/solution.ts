/** What a solver returns: samples, scalars and diagnostics. Never an error against an answer. */

/** Point values of one field, wherever the method has them: cells, nodes, markers or probes. */
export interface Samples {
  /** Coordinates per point, 1 to 3. */
  readonly dimension: number;
  /** `dimension` numbers per point. */
  readonly positions: Float64Array;
  /** Values per point; 1 if left out. */
  readonly components?: number;
  /** `components` numbers per point. */
  readonly values: Float64Array;
  /** The measure that each point stands for, with any factor r or r². Equal if left out. */
  readonly weights?: Float64Array;
  /** For a field that jumps: −1 where the value is the inner one, +1 where it is the outer one. */
  readonly sides?: Int8Array;
  /** Point counts of a logically rectangular mesh, first index fastest. Gives pictures and VTK their cells. */
  readonly shape?: readonly number[];
}

/** A line to draw, such as an interface. */
export interface Outline {
  readonly label: string;
  /** x and y of each vertex. */
  readonly points: Float64Array;
  readonly closed: boolean;
}

/** A surface in three dimensions, to draw. It may be as fine as the method has it: the runner thins it. */
export interface Surface {
  /** x, y and z of each vertex. */
  readonly points: Float64Array;
  /** Three vertices per triangle, in either sense. */
  readonly triangles: Int32Array;
  /** What colours it, with one value per vertex. */
  readonly colour?: { readonly quantity: string; readonly values: Float64Array };
}

/** The interface at one time: its outlines in two dimensions, or its surface in three. */
export interface Snapshot {
  readonly time: number;
  readonly outlines?: readonly Outline[];
  readonly surface?: Surface;
}

/** A scalar followed along a run, such as D against t. */
export interface Trace {
  /** Name of the abscissa. */
  readonly against: string;
  readonly x: readonly number[];
  readonly y: readonly number[];
}

export type Detail = "sketch" | "whole";

export interface Solution {
  readonly fields: Readonly<Record<string, Samples>>;
  /** Physical results: a current, a deformation. */
  readonly values: Readonly<Record<string, number>>;
  /** How the solve went: `iterations`, `steps`, `unknowns`, drifts of conserved quantities. */
  readonly diagnostics?: Readonly<Record<string, number>>;
  /** Qualitative results, such as `{ shape: "oblate" }`. */
  readonly outcomes?: Readonly<Record<string, string>>;
  /** What another process used in this one's place; the runner measures its own. */
  readonly usage?: { readonly cpuSeconds: number; readonly peakBytes: number };
  readonly outlines?: readonly Outline[];
  /** The final interface in three dimensions. Called on demand and outside the timing. */
  readonly surface?: () => Surface;
  /** In order of time, for a row of pictures. The report shows six at most, evenly chosen. */
  readonly snapshots?: readonly Snapshot[];
  readonly traces?: Readonly<Record<string, Trace>>;
  /**
   * Fields that only pictures and exports need, such as a boundary method's flow on a grid. Called on
   * demand and outside the timing. A "sketch" is for a report, which draws one or two fields on some 30 points
   * a side: where they are dear, make no more than that.
   */
  readonly illustrations?: (detail: Detail) => Readonly<Record<string, Samples>>;
}
