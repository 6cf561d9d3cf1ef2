/** The ways in which work ends without a result. Each is shown as its message, with no stack trace. */

/** The user asked for something invalid. The message says what was found and what is accepted. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** Thrown by a case whose equations have no solution at the given parameters. */
export class NoSolutionError extends InputError {
  override readonly name: string = "NoSolutionError";
}

/** A reference or generated source failed its own check, so no solver can be blamed. */
export class BadReferenceError extends Error {
  override readonly name: string = "BadReferenceError";
}

/** A solver gave up waiting for a program that it started. */
export class TimedOutError extends Error {
  override readonly name: string = "TimedOutError";
}

const STOP_STATUSES = ["no-solution", "no-steady-state", "pinch-off", "diverged", "not-converged"] as const;
export type StopStatus = (typeof STOP_STATUSES)[number];

/** Thrown by a solver that has a status to report in place of numbers. */
export class SolveStopped extends Error {
  override readonly name: string = "SolveStopped";

  constructor(
    readonly status: StopStatus,
    reason: string,
  ) {
    super(reason);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
