/** One solve in a process of its own, as a user's `solve` has, measured as a study's level is. */
import { findById } from "../../../runner/catalogue.ts";
import { jobSchema } from "../../../runner/job.ts";
import { toJson } from "../../../runner/json.ts";
import { measure } from "../../../runner/measure.ts";
import { loadEntries } from "../../catalogue.ts";

const job = jobSchema.parse(JSON.parse(process.argv[2]));
const { solvers, cases } = await loadEntries(job.solver, job.case);
const [solver, source] = [findById(solvers, job.solver, "solver"), findById(cases, job.case, "case")];
const { levels, failure } = await measure(job, solver, source, { ownsProcess: true });
if (failure !== undefined) throw new Error(failure.reason);
console.log(toJson(levels[0]));
