/** The equations, names and sources that the drop cases show in reports. */
import type { PlaneGeometry } from "../../problems/geometry.ts";

export const FAMILY = "Taylor drop";

export const ELECTRIC_EQUATIONS = [
  String.raw`\nabla^2\phi = 0, \quad \mathbf E = -\nabla\phi, \quad [\phi] = 0, \quad [\sigma\,\partial_n\phi] = 0`,
  String.raw`q = [\varepsilon E_n], \quad \mathbf f = [\varepsilon(\mathbf E\mathbf E - \tfrac12|\mathbf E|^2 I)]\cdot\mathbf n`,
];

export const FLOW_EQUATIONS = [
  ...ELECTRIC_EQUATIONS,
  String.raw`\mu\nabla^2\mathbf u = \nabla p, \quad \nabla\cdot\mathbf u = 0, \quad [\mathbf u] = 0`,
  String.raw`[-pI + \mu(\nabla\mathbf u + \nabla\mathbf u^T)]\cdot\mathbf n + \mathbf f = \kappa\mathbf n/\mathrm{Ca}`,
];

export const FREE_EQUATIONS = [
  ...FLOW_EQUATIONS,
  String.raw`\partial_t\mathbf X\cdot\mathbf n = \mathbf u\cdot\mathbf n, \quad D = (L - B)/(L + B)`,
];

interface Wording {
  readonly body: string;
  readonly firstOrder: string;
  readonly secondOrder: string;
  readonly potential: string;
  readonly surfaceVelocity: string;
}

export const WORDING: Readonly<Record<PlaneGeometry, Wording>> = {
  planar: {
    body: "cylinder",
    firstOrder: "Feng 2002",
    secondOrder: "second order in Ca, fitted to the multipole solution",
    potential: String.raw`\phi^- = -\frac{2r\cos\theta}{R+1}, \quad \phi^+ = -\left(r - \frac{R-1}{R+1}\frac1r\right)\cos\theta`,
    surfaceVelocity: String.raw`u_r = U\cos2\theta, \quad u_\theta = V\sin2\theta`,
  },
  axisymmetric: {
    body: "sphere",
    firstOrder: "Taylor 1966",
    secondOrder: "Ajayi 1978",
    potential: String.raw`\phi^- = -\frac{3r\cos\theta}{R+2}, \quad \phi^+ = -\left(r - \frac{R-1}{R+2}\frac1{r^2}\right)\cos\theta`,
    surfaceVelocity: String.raw`u_r = \tfrac12 U(3\cos^2\theta - 1), \quad u_\theta = V\sin\theta\cos\theta`,
  },
};

/** The potential and the surface velocity of the round drop, with the amplitudes filled in. */
export function roundFormulas(geometry: PlaneGeometry, { U, V }: { U: number; V: number }): string[] {
  const { potential, surfaceVelocity } = WORDING[geometry];
  const amplitudes = String.raw`U = \text{${U.toPrecision(6)}}, \quad V = \text{${V.toPrecision(6)}}`;
  return [potential, String.raw`${surfaceVelocity} \quad \text{at } r = 1, \quad ${amplitudes}`];
}
