/**
 * Peek's law for the field at which a wire in air starts a corona, as given by Dexter (2015), eq. 1.3:
 *
 *   E_on = E₀ m δ (1 + c/√(δr)),   δ = 3.92 P/T,   with r in cm, P in cmHg and T in K.
 */

/** E₀ in V/m, and c in √cm. */
const CONSTANTS = { coaxial: [31e5, 0.308], "parallel-wires": [30e5, 0.301] } as const;

export interface Air {
  readonly pressure: number;
  readonly temperature: number;
  /** m: 1 for a polished wire, less for a rough one. */
  readonly roughness: number;
}

/** In V/m, for a radius in metres. */
export function peekField(arrangement: keyof typeof CONSTANTS, radius: number, air: Air): number {
  const [E0, c] = CONSTANTS[arrangement];
  const delta = (3.92 * air.pressure) / air.temperature;
  return E0 * air.roughness * delta * (1 + c / Math.sqrt(delta * 100 * radius));
}
