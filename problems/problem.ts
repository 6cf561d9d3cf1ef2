/**
 * Typed data for one set of equations: geometry, coefficients, sources, boundary, jump and initial data.
 * It never holds the answer, nor anything that names the case it came from.
 *
 * Each kind has a file in kinds/, which states the equations and names the quantities a solver reports.
 */
export interface Problem {
  readonly kind: string;
}
