/**
 * The wrinkled film at finite amplitude, by Rayleigh expansions. With lengths in 1/k, ε₂ = 1 and n odd,
 *
 *   V₁ = V₀ e⁻ᶻ cos x + Σ Aₙ sinh nz cos nx,   V₂ = Σ Bₙ e⁻ⁿᶻ cos nx,   h = h₀ + Σ aₘ cos 2mx.
 *
 * The Aₙ and Bₙ fit [V] = 0 and [ε ∂V/∂n] = 0 on the surface. The aₘ then follow from
 * γκ = ½(ε₁ − 1)(E_t² + ε₁E_n1²) + const, and the two steps alternate.
 */
import { fitColumns } from "../drops/multipole/fit.ts";

interface Film {
  /** k h₀, and ε₁/ε₂. */
  readonly kh: number;
  readonly ratio: number;
  /** (ε₁ − ε₂)kB²/γ, with B the potential's amplitude on a flat surface. */
  readonly strength: number;
}

const SETTLED = 1e-13;
const MOST_ITERATIONS = 500;
/** Each new shape is let in by this share, since a strong field overcorrects it. */
const DAMPING = 0.5;

/** V₀/B. */
export function floorAmplitude({ kh, ratio }: Film): number {
  return Math.cosh(kh) + Math.sinh(kh) / ratio;
}

/** k a₁ to first order in the strength, which also is its relative error. */
export function smallWrinkle({ ratio, strength }: Film): number {
  return (-strength * (ratio - 1)) / (16 * ratio);
}

interface SurfacePoint {
  readonly x: number;
  readonly z: number;
  readonly slope: number;
}

/** V and its derivatives along and across the surface, both times √(1 + h′²). */
type Trace = readonly [value: number, along: number, across: number];

/** Of f(z) cos nx, given f and f′. */
function traceOf({ x, slope }: SurfacePoint, n: number, f: number, rise: number): Trace {
  const [Vx, Vz] = [-n * f * Math.sin(n * x), rise * Math.cos(n * x)];
  return [f * Math.cos(n * x), Vx + slope * Vz, Vz - slope * Vx];
}

/** The electric pull on the surface, over γk. */
function pullOn(surface: readonly SurfacePoint[], film: Film, modes: number): number[] {
  const { kh, ratio, strength } = film;
  const odd = Array.from({ length: modes }, (_, j) => 2 * j + 1);
  const fading = (n: number, scale: number): Trace[] =>
    surface.map((point) =>
      traceOf(point, n, scale * Math.exp(n * (kh - point.z)), -n * scale * Math.exp(n * (kh - point.z))),
    );
  const imposed = fading(1, floorAmplitude(film) * Math.exp(-kh));
  const inner = odd.map((n) =>
    surface.map((point) =>
      traceOf(
        point,
        n,
        Math.sinh(n * point.z) / Math.cosh(n * kh),
        (n * Math.cosh(n * point.z)) / Math.cosh(n * kh),
      ),
    ),
  );
  const jumps = (traces: readonly Trace[], sign: number, epsilon: number): Float64Array =>
    Float64Array.from(traces.flatMap(([value, , across]) => [sign * value, sign * epsilon * across]));
  const columns = [
    ...inner.map((traces) => jumps(traces, 1, ratio)),
    ...odd.map((n) => jumps(fading(n, 1), -1, 1)),
  ];
  const A = fitColumns(columns, jumps(imposed, -1, ratio));
  return surface.map(({ slope }, i) => {
    const [along, across] = [1, 2].map((part) =>
      inner.reduce((sum, traces, j) => sum + A[j] * traces[i][part], imposed[i][part]),
    );
    return (strength * (along ** 2 + ratio * across ** 2)) / (2 * (1 + slope ** 2));
  });
}

/** k a₁ with this many modes in each series; undefined if the shape does not settle. */
export function wrinkle(film: Film, modes: number): number | undefined {
  const count = 4 * modes;
  const xs = Array.from({ length: count }, (_, i) => (Math.PI / 2) * ((i + 0.5) / count));
  const waves = Array.from({ length: modes }, (_, j) => 2 * j + 2);
  let a = waves.map(() => 0);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const surface = xs.map((x) => ({
      x,
      z: waves.reduce((sum, m, j) => sum + a[j] * Math.cos(m * x), film.kh),
      slope: waves.reduce((sum, m, j) => sum - m * a[j] * Math.sin(m * x), 0),
    }));
    const pull = pullOn(surface, film, modes);
    // κ = −(sin ψ)′ with tan ψ = h′, and by parts its cosine coefficient is −m times the sine coefficient of sin ψ.
    const corrections = waves.map((m) => {
      const imbalance = ({ x, slope }: SurfacePoint, i: number): number =>
        pull[i] * Math.cos(m * x) + (m * slope * Math.sin(m * x)) / Math.hypot(1, slope);
      return (2 * surface.reduce((sum, point, i) => sum + imbalance(point, i), 0)) / (count * m * m);
    });
    a = a.map((value, j) => value + DAMPING * corrections[j]);
    if (corrections.every((change) => Math.abs(change) < SETTLED)) return a[0];
  }
  return undefined;
}
