/** Solutions of the diffuse model itself, which vary along one coordinate. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { MixtureProblem } from "../../problems/kinds/mixture.ts";
import { meanOver, PLANE, profile } from "../phase-field/setting.ts";
import { between, MATCHED, MIXTURE, STILL, sliding } from "./setting.ts";

/** Its square is far below any grid's error, and round-off is far below it. */
const AMPLITUDE = 1e-5;
const WAVENUMBER = 2 * Math.PI;
const GROWTH_TIME = 0.25;

/** Pe = 20/ρ₀², so that the wave changes by about as much in a light mixture as in a heavy one. */
function mobilityOf(phi0: number, eps: number): number {
  return (1 + (eps * (phi0 - 1)) / 2) ** 2 / 20;
}

export const spinodalGrowth: Case = defineCase({
  ...MIXTURE,
  id: "spinodal-growth",
  title: "A small wave grows in a uniform mixture",
  citation: "Linear stability of a uniform mixture",
  headline: { quantity: "growthRate", norm: "max" },
  parameters: z.object({
    phi0: between(-0.9, 0.9, 0.3, "Mean of φ"),
    eps: between(0, 0.999, 0.5, "Density contrast"),
    alpha: between(0.04, 0.2, 0.05, "Thickness of an interface"),
  }),
  problem: ({ phi0, eps, alpha }): MixtureProblem => ({
    ...MATCHED,
    sides: ["periodic", "uniform"],
    contrast: eps,
    thickness: alpha,
    mobility: mobilityOf(phi0, eps),
    initialPhase: (x) => phi0 + AMPLITUDE * Math.cos(WAVENUMBER * x),
    endTime: GROWTH_TIME,
  }),
  reference: ({ phi0, eps, alpha }) => {
    const rho = 1 + (eps * (phi0 - 1)) / 2;
    const stiffness = (alpha * WAVENUMBER) ** 2 + 3 * phi0 ** 2 - 1 - (eps * (phi0 ** 3 - phi0)) / (2 * rho);
    const growthRate = (-mobilityOf(phi0, eps) * (1 - phi0 ** 2) * WAVENUMBER ** 2 * stiffness) / rho ** 2;
    return { coordinates: PLANE, values: { growthRate } };
  },
  measure: (solution, { phi0 }) => {
    const amplitude = 2 * meanOver(solution, "phi", (phi, x) => (phi - phi0) * Math.cos(WAVENUMBER * x));
    return { values: { growthRate: Math.log(amplitude / AMPLITUDE) / GROWTH_TIME } };
  },
  formulas: () => [
    String.raw`s = -\frac{(1 - \phi_0^2)k^2}{Pe\,\rho_0^2}\left(\alpha^2k^2 + 3\phi_0^2 - 1 - \varepsilon\frac{\phi_0^3 - \phi_0}{2\rho_0}\right)`,
  ],
});

export const diffuseLayers: Case = defineCase({
  ...MIXTURE,
  id: "diffuse-layers",
  title: "Two layers settle under gravity and shear",
  citation: "The flat profile, with hydrostatic pressure and Couette flow",
  headline: { quantity: "phi", norm: "l2" },
  parameters: z.object({
    alpha: between(0.01, 0.045, 0.04, "Thickness of the interface"),
    eps: between(0, 0.9, 0.5, "Density contrast"),
    ratio: between(1, 1000, 10, "Viscosity of the upper fluid over that of the lower"),
    U: between(-10, 10, 1, "Speed of the upper wall"),
    g: between(-10, 10, 1, "Gravity, downward"),
  }),
  // The interface starts too wide and the fluid at rest. By the end the slowest mode has fallen by e⁻¹⁴.
  problem: ({ alpha, eps, ratio, U, g }): MixtureProblem => ({
    ...MATCHED,
    sides: ["uniform", [STILL, sliding(U)]],
    contrast: eps,
    thickness: alpha,
    viscosity: [2 * ratio, 2],
    isDegenerate: false,
    gravity: [0, -g],
    initialPhase: (_x, y) => profile(y - 0.5, 1.25 * alpha),
    endTime: 0.75,
  }),
  reference: ({ alpha, eps, ratio, U, g }) => {
    const [w, a, b] = [Math.SQRT2 * alpha, (ratio + 1) / 2, (ratio - 1) / 2];
    /** ∫dy/η, but for a factor. */
    const I = (Y: number): number => a * Y - b * w * Math.log(a * Math.cosh(Y / w) + b * Math.sinh(Y / w));
    const u: ScalarField = (_x, y) => (U * (I(y - 0.5) - I(-0.5))) / (I(0.5) - I(-0.5));
    const p: ScalarField = (_x, y) =>
      -g * ((1 - eps / 2) * y + (eps / 2) * w * Math.log(Math.cosh((y - 0.5) / w)));
    return {
      coordinates: PLANE,
      fields: {
        phi: { exact: (_x, y) => profile(y - 0.5, alpha) },
        u: { exact: [u, constantField(0)] },
        p: { exact: p, upToConstant: true },
      },
    };
  },
  formulas: () => [
    String.raw`\phi = \tanh\frac{y - 1/2}{\sqrt2\,\alpha}, \quad \mu = 0, \quad \frac{dp}{dy} = -\rho g, \quad \frac{d}{dy}\left(\eta\frac{du}{dy}\right) = 0`,
  ],
});
