/**
 * An integral with a logarithmic singularity, for smooth f and g:
 *
 *   I(t) = ∫₀¹ f(x − t) + g(x − t) ln|x − t| dx.
 *
 * n is the number of panels.
 *
 * Fields: `integral` at the method's own nodes t.
 */
export interface LogQuadratureProblem {
  readonly kind: "log-quadrature";
  /** The whole integrand, as a function of x − t. */
  readonly integrand: (offset: number) => number;
  /** The width of each panel over that of the one before. */
  readonly growth: number;
}
