/** The working side of the queue. Solves run in a local pool, which leaves this process free to hold its locks. */
import type { Executor, Job } from "../job.ts";
import { toJson } from "../json.ts";
import { packageVersion } from "../provenance.ts";
import { connect, envelopeSchema, QUEUE_NAME, stampSchema } from "./connection.ts";

/** A job whose worker has been silent this long goes back on the queue. */
const LOCK_MS = 10_000;
const STALL_CHECK_MS = 2500;
/** A job that has lost this many workers is taken to be what kills them. */
const MOST_STALLS = 5;

export interface Consumer {
  readonly pool: Executor;
  readonly concurrency: number;
  /** The digest of this worker's own solver and case. */
  readonly codeOf: (job: Job) => string | null;
  readonly log: (message: string) => void;
}

/** Throws unless the job was made by the very code that this worker has. */
function accept(data: unknown, codeOf: Consumer["codeOf"]): Job {
  const { version } = stampSchema.parse(data);
  if (version !== packageVersion()) {
    throw new Error(
      `A worker on version ${packageVersion()} refused this job of version ${version}. Update the worker.`,
    );
  }
  const { job, code } = envelopeSchema.parse(data);
  if (code !== codeOf(job)) {
    throw new Error(
      "A worker refused this job, having another version of the solver, case or runner. Put both on one commit.",
    );
  }
  return job;
}

/** Takes jobs until the returned function is called. Jobs under way then go back on the queue. */
export async function consume(
  url: string,
  { pool, concurrency, codeOf, log }: Consumer,
): Promise<() => Promise<void>> {
  const { bullmq, redis, address } = await connect(url, log);
  const worker = new bullmq.Worker<unknown, string>(
    QUEUE_NAME,
    async ({ data }) => {
      const job = accept(data, codeOf);
      const measured = await pool.run(job, () => log(`started ${job.solver} on ${job.case}`));
      if (measured === undefined) throw new Error("Its worker was stopped.");
      log(`finished ${job.solver} on ${job.case}`);
      return toJson(measured);
    },
    {
      connection: redis,
      concurrency,
      lockDuration: LOCK_MS,
      stalledInterval: STALL_CHECK_MS,
      maxStalledCount: MOST_STALLS,
    },
  );
  worker.on("failed", (_job, error) => log(error.message));
  // The connection reports its own errors.
  worker.on("error", () => undefined);
  log(`Taking jobs from ${address}.`);

  return async () => {
    await Promise.all([worker.close(redis.status !== "ready"), pool.close()]);
    redis.disconnect();
  };
}
