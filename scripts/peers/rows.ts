/** The rows of `npm run bench:peers`: one line for each file, which exports `rows`. */
export { rows as poisson } from "./rows/poisson.ts";
export { rows as denseLu } from "./rows/dense-lu.ts";
export { rows as sparse } from "./rows/sparse.ts";
export { rows as spaceCharge } from "./rows/coaxial.ts";
export { rows as d2q9 } from "./rows/d2q9.ts";
