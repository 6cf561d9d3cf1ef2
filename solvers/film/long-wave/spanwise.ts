/**
 * The simplified model in three dimensions, with first-order electrostatics, on n × n points (Wray, Matar and
 * Papageorgiou 2017, App. B, with three misprints of its second equation mended by symmetry). For q = (f, g),
 *
 *   h_t + ∇·q = 0,
 *   Re q_t = (5h/6)(eₓ + ∇(∇²h/Ca + Eb E^N)) − 5q/(2h²) − (5/4)Eb (ε_F c_F − ε_A c_A)∇(c_F h)
 *          + Re (9q(q·∇h)/h − 8q∇·q − 9(q·∇)q)/(7h) + (13(q·∇h)∇h + 3|∇h|²q)/(4h²) + ∇²q + (7/2)∇(∇·q)
 *          − (16(∇h·∇)q + 43(∇q)·∇h + 13(∇·q)∇h + 23q∇²h + 73(q·∇)∇h)/(16h).
 */
import type { FallingFilmProblem } from "../../../problems/kinds/falling-film.ts";
import { workspace } from "../line.ts";
import { checkThickness } from "../measures.ts";

export class SpanwiseFilm {
  /** |∇h|² of the state whose rate was taken last. */
  readonly slopesSquared: Float64Array;
  /** ∇²h/Ca + Eb E^N, and the potential of the surface. */
  private readonly suction: Float64Array;
  private readonly potential: Float64Array;

  /** `positions` has x and z of each point, with x fastest. */
  constructor(
    private readonly problem: FallingFilmProblem,
    private readonly n: number,
    private readonly spacings: readonly number[],
    private readonly positions: Float64Array,
  ) {
    [this.slopesSquared, this.suction, this.potential] = workspace(n * n, 3);
  }

  /** The state is h, then f, then g. */
  rate(t: number, state: Float64Array, out: Float64Array): void {
    const { n, positions } = this;
    const { film, sources } = this.problem;
    const size = n * n;
    const [h, f, g] = [0, 1, 2].map((part) => state.subarray(part * size, (part + 1) * size));
    checkThickness(h, film.d);
    for (let j = 0; j < n; j++) this.surfaceRow(h, j);
    for (let j = 0; j < n; j++) this.rateRow(h, f, g, j, out);
    if (sources === undefined) return;
    [sources.mass, ...sources.momentum].forEach((source, part) => {
      const scale = part === 0 ? 1 : 1 / film.Re;
      for (let at = 0; at < size; at++) {
        out[part * size + at] += scale * source(positions[2 * at], positions[2 * at + 1], 0, t);
      }
    });
  }

  private surfaceRow(h: Float64Array, j: number): void {
    const { n, suction, potential } = this;
    const { Ca, Eb, d, epsF, epsA, sigma } = this.problem.film;
    const xx = 1 / (Ca * this.spacings[0] ** 2);
    const zz = 1 / (Ca * this.spacings[1] ** 2);
    const pull = (Eb * (epsA * sigma * sigma - epsF)) / 2;
    const north = j === n - 1 ? n - n * n : n;
    const south = j === 0 ? n * n - n : -n;
    for (let i = 0, at = n * j; i < n; i++, at++) {
      const e = i === n - 1 ? at + 1 - n : at + 1;
      const w = i === 0 ? at + n - 1 : at - 1;
      const cF = 1 / (h[at] + sigma * (d - h[at]));
      const capillary = xx * (h[e] - 2 * h[at] + h[w]) + zz * (h[at + north] - 2 * h[at] + h[at + south]);
      suction[at] = capillary + pull * cF * cF;
      potential[at] = cF * h[at];
    }
  }

  private rateRow(h: Float64Array, f: Float64Array, g: Float64Array, j: number, out: Float64Array): void {
    const { n, suction, potential, slopesSquared } = this;
    const { Re, Eb, epsF, epsA, sigma } = this.problem.film;
    const x = 1 / (2 * this.spacings[0]);
    const z = 1 / (2 * this.spacings[1]);
    const xx = 4 * x * x;
    const zz = 4 * z * z;
    const xz = x * z;
    const perRe = 1 / Re;
    const inertia = Re / 7;
    const charge = Eb * (epsF - epsA * sigma);
    const north = j === n - 1 ? n - n * n : n;
    const south = j === 0 ? n * n - n : -n;
    for (let i = 0, at = n * j; i < n; i++, at++) {
      const e = i === n - 1 ? at + 1 - n : at + 1;
      const w = i === 0 ? at + n - 1 : at - 1;
      const up = at + north;
      const down = at + south;

      const hx = x * (h[e] - h[w]);
      const hz = z * (h[up] - h[down]);
      const hxx = xx * (h[e] - 2 * h[at] + h[w]);
      const hzz = zz * (h[up] - 2 * h[at] + h[down]);
      const hxz = xz * (h[e + north] - h[e + south] - h[w + north] + h[w + south]);
      const fx = x * (f[e] - f[w]);
      const fz = z * (f[up] - f[down]);
      const fxx = xx * (f[e] - 2 * f[at] + f[w]);
      const fzz = zz * (f[up] - 2 * f[at] + f[down]);
      const fxz = xz * (f[e + north] - f[e + south] - f[w + north] + f[w + south]);
      const gx = x * (g[e] - g[w]);
      const gz = z * (g[up] - g[down]);
      const gxx = xx * (g[e] - 2 * g[at] + g[w]);
      const gzz = zz * (g[up] - 2 * g[at] + g[down]);
      const gxz = xz * (g[e + north] - g[e + south] - g[w + north] + g[w + south]);

      // The mean velocity (u, v) = q/h, and the factors that both components share.
      const perH = 1 / h[at];
      const u = f[at] * perH;
      const v = g[at] * perH;
      const climb = u * hx + v * hz;
      const divergence = fx + gz;
      slopesSquared[at] = hx * hx + hz * hz;
      const ofVelocity =
        (0.75 * slopesSquared[at] - 2.5) * perH +
        inertia * (9 * climb - 8 * divergence) -
        (23 / 16) * (hxx + hzz);
      const ofSlope = ((13 / 4) * climb - (13 / 16) * divergence) * perH;
      const ofSuction = (5 / 6) * h[at];
      const ofPotential = -1.25 * charge * potential[at] * perH;

      const drivingX =
        ofSuction * (1 + x * (suction[e] - suction[w])) + ofPotential * x * (potential[e] - potential[w]);
      const drivingZ =
        z * (ofSuction * (suction[up] - suction[down]) + ofPotential * (potential[up] - potential[down]));
      const carriedX = 9 * inertia * (u * fx + v * fz) + (73 / 16) * (u * hxx + v * hxz);
      const carriedZ = 9 * inertia * (u * gx + v * gz) + (73 / 16) * (u * hxz + v * hzz);
      const shearedX = (hx * fx + hz * fz + (43 / 16) * (hx * fx + hz * gx)) * perH;
      const shearedZ = (hx * gx + hz * gz + (43 / 16) * (hx * fz + hz * gz)) * perH;
      const diffusedX = fxx + fzz + 3.5 * (fxx + gxz);
      const diffusedZ = gxx + gzz + 3.5 * (fxz + gzz);

      out[at] = -divergence;
      out[n * n + at] = perRe * (drivingX + ofVelocity * u + ofSlope * hx - carriedX - shearedX + diffusedX);
      out[2 * n * n + at] =
        perRe * (drivingZ + ofVelocity * v + ofSlope * hz - carriedZ - shearedZ + diffusedZ);
    }
  }
}
