/**
 * Carlson's symmetric elliptic integrals, by the duplication theorem (Carlson 1995):
 *
 *   R_F(x, y, z) = ½ ∫₀^∞ dt / √((t+x)(t+y)(t+z))
 *   R_D(x, y, z) = (3/2) ∫₀^∞ dt / ((t+z) √((t+x)(t+y)(t+z)))
 *
 * Each duplication brings the arguments four times closer together; a series about their mean ends it.
 */

/** The series stop after the fifth power of the relative spread, so this leaves about 1e-18. */
const SPREAD = 1e-3;

function areClose(x: number, y: number, z: number): boolean {
  return Math.max(x, y, z) - Math.min(x, y, z) <= SPREAD * Math.min(x, y, z);
}

function duplicationShift(x: number, y: number, z: number): number {
  const [a, b, c] = [Math.sqrt(x), Math.sqrt(y), Math.sqrt(z)];
  return a * b + b * c + c * a;
}

/** At most one argument may be zero. */
function requireDomain(name: string, x: number, y: number, z: number): void {
  if (Math.min(x, y, z) >= 0 && Math.min(x + y, y + z, z + x) > 0 && Number.isFinite(x + y + z)) return;
  throw new RangeError(`${name}(${x}, ${y}, ${z}) needs finite arguments ≥ 0, at most one of them zero.`);
}

export function carlsonRF(x: number, y: number, z: number): number {
  requireDomain("R_F", x, y, z);
  while (!areClose(x, y, z)) {
    const shift = duplicationShift(x, y, z);
    [x, y, z] = [(x + shift) / 4, (y + shift) / 4, (z + shift) / 4];
  }
  const mean = (x + y + z) / 3;
  const [X, Y, Z] = [1 - x / mean, 1 - y / mean, 1 - z / mean];
  const e2 = X * Y - Z * Z;
  const e3 = X * Y * Z;
  return (1 - e2 / 10 + e3 / 14 + (e2 * e2) / 24 - (3 * e2 * e3) / 44) / Math.sqrt(mean);
}

export function carlsonRD(x: number, y: number, z: number): number {
  requireDomain("R_D", x, y, z);
  if (z === 0) throw new RangeError("R_D(x, y, z) needs z > 0.");
  let sum = 0;
  let scale = 1;
  while (!areClose(x, y, z)) {
    const shift = duplicationShift(x, y, z);
    sum += scale / (Math.sqrt(z) * (z + shift));
    scale /= 4;
    [x, y, z] = [(x + shift) / 4, (y + shift) / 4, (z + shift) / 4];
  }
  const mean = (x + y + 3 * z) / 5;
  const [X, Y, Z] = [1 - x / mean, 1 - y / mean, 1 - z / mean];
  const e2 = X * Y - 6 * Z * Z;
  const e3 = (3 * X * Y - 8 * Z * Z) * Z;
  const e4 = 3 * (X * Y - Z * Z) * Z * Z;
  const e5 = X * Y * Z ** 3;
  const series =
    1 - (3 * e2) / 14 + e3 / 6 + (9 * e2 * e2) / 88 - (3 * e4) / 22 - (9 * e2 * e3) / 52 + (3 * e5) / 26;
  return 3 * sum + (scale * series) / (mean * Math.sqrt(mean));
}
