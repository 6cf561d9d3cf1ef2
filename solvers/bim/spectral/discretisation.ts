/**
 * The grids and integrals for series of N degrees. Quadrature and products are taken on a grid of M = 2N rings
 * or more and cut back to N, which dealiases them (Firouznia, Bryngelson and Saintillan 2023, section 3.2).
 */
import type { ClosedSurface } from "../../../problems/space.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { Geometry } from "./geometry.ts";
import { gaussGrid, type SphereGrid } from "./grid.ts";
import { AXES, Harmonics, type Series, type Triple } from "./harmonics.ts";
import { Layers } from "./layers.ts";
import type { Options } from "./options.ts";
import { patchCounts, patchRule } from "./patch-rule.ts";
import { rotatedRule } from "./rotated-rule.ts";

/** Beyond this many times N rings, what is left of aliasing is far below the error of truncation. */
const FINEST_PRODUCTS = 5;

export class Discretisation {
  readonly harmonics: Harmonics;
  /** The N × 2N grid, which has as many nodes as the series need. */
  readonly nodes: SphereGrid;
  /** The grid of nonlinear terms. It only ever gets finer. */
  products: SphereGrid;
  private finer: SphereGrid | undefined;
  private stored: Layers | undefined;

  /** `components` says which kernels are needed. */
  constructor(
    readonly N: number,
    private readonly components: number,
    readonly options: Options,
  ) {
    this.harmonics = new Harmonics(N);
    this.nodes = gaussGrid(this.harmonics, N);
    this.products = gaussGrid(this.harmonics, options.dealiasing * N);
  }

  shapeOf({ at }: ClosedSurface): Triple {
    const points = this.products.points.map(at);
    return AXES.map((axis) => this.products.analyse(this.products.map((k) => points[k][axis])));
  }

  geometry(shape: Triple): Geometry {
    return new Geometry(this.products, shape);
  }

  /** The matrices of a shape. There is one set, so they last until another shape is asked for. */
  layers(shape: Triple): Layers {
    if (this.stored === undefined) {
      const { nodes, components, options } = this;
      const sources = gaussGrid(this.harmonics, options.dealiasing * this.N);
      const counts = patchCounts(this.N, options);
      this.stored = new Layers(
        nodes,
        options.quadrature === "patch"
          ? patchRule(nodes, sources, components, counts)
          : rotatedRule(nodes, sources, components),
      );
    }
    return this.stored.assemble(shape);
  }

  /** Refines the grid of products until N more rings change neither the curvature nor `more` by the tolerance. */
  upsample(shape: Triple, more: (geometry: Geometry) => Float64Array[] = () => []): void {
    const termsOn = (grid: SphereGrid): Series[] => {
      const geometry = new Geometry(grid, shape);
      return [geometry.curvature(), ...more(geometry)].map((values) => grid.analyse(values));
    };
    let terms = termsOn(this.products);
    while (this.products.rings.length < FINEST_PRODUCTS * this.N) {
      this.finer ??= gaussGrid(this.harmonics, this.products.rings.length + this.N);
      const better = termsOn(this.finer);
      const changes = terms.map((series, i) => maxAbs(series.map((c, k) => c - better[i][k])));
      if (Math.max(...changes) <= this.options.aliasing) return;
      [this.products, this.finer, terms] = [this.finer, undefined, better];
    }
  }
}
