/** Limits on what a user may write. Each is far above real use, and keeps time and stack depth bounded. */

/** Characters in one expression. */
export const MAX_LENGTH = 20_000;
/** Brackets within brackets. */
export const MAX_NESTING = 100;
/** Operations applied one to the result of the next, as in a long sum. */
export const MAX_CHAIN = 1000;
/** Operations in one derived expression. */
export const MAX_OPERATIONS = 40_000;
/** Distinct subexpressions met on the way, those of series about the axis included. */
export const MAX_NODES = 400_000;
/** Differentiations in one set of fields and equations, each of which is checked numerically. */
export const MAX_DERIVATIVES = 500;
