/**
 * The weighted-residual models in two dimensions (Wray, Matar and Papageorgiou 2017, Eqs. 36, 75 and 76).
 *
 *   h_t + f_x = 0,   Re f_t = Re (9f²h_x/(7h²) − 17f f_x/(7h)) + B,
 *   B = 5h/6 − 5f/(2h²) + (5h/6)(h_xx/Ca + Eb E^N)_x − 5Eb E^T/4 + 4f h_x²/h² + 9f_xx/2 − 9f_x h_x/(2h) − 6f h_xx/h.
 *
 * The regularized model puts (B + Re Eb f h E^T_x/224)/(1 − Re f h_x/70 + 5Eb E^T/(56h)) for B. The paper prints
 * f h_x/70 without Re, which its own second-order expansion needs.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import {
  electrostaticOrder,
  type FallingFilmProblem,
  type Film,
  isRegularized,
  type LongWaveModel,
} from "../../../problems/kinds/falling-film.ts";
import { type Line, workspace } from "../line.ts";
import { checkThickness } from "../measures.ts";
import { LongWaveField } from "./electrostatics.ts";

/** The divisor is 1 and a small correction. By this value it multiplies the forces twentyfold. */
const SMALLEST_REGULARIZER = 0.05;

export class PlanarFilm {
  readonly field: LongWaveField;
  private readonly work: Float64Array[];
  private readonly electricSources: Float64Array;

  constructor(
    private readonly film: Film,
    private readonly model: LongWaveModel,
    private readonly line: Line,
    private readonly sources?: FallingFilmProblem["sources"],
  ) {
    this.field = new LongWaveField(film, line, electrostaticOrder(model));
    this.work = workspace(line.n, 7);
    this.electricSources = new Float64Array(2 * line.n);
  }

  /** Re f_t, with the slopes that `field` holds. */
  momentum(h: Float64Array, f: Float64Array, out: Float64Array): void {
    const { Re, Ca, Eb } = this.film;
    const { n, first, second } = this.line;
    const [hx, hxx, fx, fxx, suction, suctionX, tangentialX] = this.work;
    const { normal, tangential } = this.field;
    const regularize = isRegularized(this.model);
    first(h, hx);
    second(h, hxx);
    first(f, fx);
    second(f, fxx);
    this.field.findStresses(h, hx);
    for (let i = 0; i < n; i++) suction[i] = hxx[i] / Ca + Eb * normal[i];
    first(suction, suctionX);
    if (regularize) first(tangential, tangentialX);

    for (let i = 0; i < n; i++) {
      const perH = 1 / h[i];
      const u = f[i] * perH;
      const inertia = (Re / 7) * u * (9 * u * hx[i] - 17 * fx[i]);
      const driving = (5 / 6) * h[i] * (1 + suctionX[i]) - 2.5 * u * perH - 1.25 * Eb * tangential[i];
      const viscous = (4 * u * hx[i] - 4.5 * fx[i]) * hx[i] * perH + 4.5 * fxx[i] - 6 * u * hxx[i];
      let B = driving + viscous;
      if (regularize) {
        const divisor = 1 - (Re / 70) * f[i] * hx[i] + (5 / 56) * Eb * tangential[i] * perH;
        if (divisor < SMALLEST_REGULARIZER) {
          throw new SolveStopped("diverged", "The regularizer nears zero. The simplified model has none.");
        }
        B = (B + (Re / 224) * Eb * f[i] * h[i] * tangentialX[i]) / divisor;
      }
      out[i] = inertia + B;
    }
  }

  /** The state is h, then f. */
  rate(t: number, state: Float64Array, out: Float64Array): void {
    const { sources, electricSources, film } = this;
    const { n, x, first } = this.line;
    const [h, f] = [state.subarray(0, n), state.subarray(n)];
    checkThickness(h, film.d);
    sources?.electric?.forEach((source, equation) => {
      for (let i = 0; i < n; i++) electricSources[equation * n + i] = source(x[i], 0, 0, t);
    });
    this.field.solve(h, electricSources);
    first(f, out.subarray(0, n));
    this.momentum(h, f, out.subarray(n));
    for (let i = 0; i < n; i++) {
      out[i] = (sources?.mass(x[i], 0, 0, t) ?? 0) - out[i];
      out[n + i] = (out[n + i] + (sources?.momentum[0](x[i], 0, 0, t) ?? 0)) / film.Re;
    }
  }
}
