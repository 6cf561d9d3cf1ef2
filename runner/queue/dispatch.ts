/** The sending side of the queue: an executor whose jobs run wherever a worker is. */
import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { messageOf } from "../../problems/errors.ts";
import { type Executor, type Job, type Measured, measuredSchema } from "../job.ts";
import { packageVersion } from "../provenance.ts";
import { connect, type Envelope, QUEUE_NAME } from "./connection.ts";

/** A refused job goes back on the queue a few times, in case a matching worker is there too. */
const RETRIES = { attempts: 6, backoff: { type: "fixed", delay: 500 } };
/** Results that nobody collected are dropped after a day. */
const KEEP = { age: 24 * 3600 };
/**
 * Jobs are polled, not subscribed to: a result then survives any break in the connection, since it waits
 * in Redis until it is read.
 */
const POLL_MS = 200;
const LONELY_MS = 3000;
const CLEAN_UP_MS = 2000;

export async function queueExecutor(
  url: string,
  codeOf: (job: Job) => string | null,
  warn: (message: string) => void,
): Promise<Executor> {
  const { bullmq, redis, address } = await connect(url, warn);
  const queue = new bullmq.Queue<Envelope, string>(QUEUE_NAME, { connection: redis });
  // The connection reports its own errors.
  queue.on("error", () => undefined);
  const pending = new Set<string>();
  const closing = new AbortController();
  const closed = new Promise<undefined>((resolve) =>
    closing.signal.addEventListener("abort", () => resolve(undefined)),
  );
  const lonely = setTimeout(
    () => warn(`Waiting for a worker. Start one with "ehd-verify worker --queue ${address}".`),
    LONELY_MS,
  );

  async function collect(job: Job, onStart: () => void): Promise<Measured | undefined> {
    const jobId = randomUUID();
    pending.add(jobId);
    const envelope = { job, version: packageVersion(), code: codeOf(job) };
    await queue.add("measure", envelope, { jobId, ...RETRIES, removeOnComplete: KEEP, removeOnFail: KEEP });
    while (!closing.signal.aborted) {
      const state = await queue.getJobState(jobId);
      if (state !== "waiting") clearTimeout(lonely);
      if (state === "active") onStart();
      if (state === "unknown") throw new Error("it vanished from the queue");
      if (state === "completed" || state === "failed") {
        const finished = await queue.getJob(jobId);
        if (state === "failed") throw new Error(finished?.failedReason);
        return measuredSchema.parse(JSON.parse(finished?.returnvalue ?? ""));
      }
      await delay(POLL_MS);
    }
    return undefined;
  }

  return {
    run: (job, onStart) =>
      Promise.race([closed, collect(job, onStart)]).catch((error: unknown) => {
        if (!closing.signal.aborted) warn(`${job.solver} on ${job.case} was not run: ${messageOf(error)}`);
        return undefined;
      }),
    async close() {
      clearTimeout(lonely);
      closing.abort();
      const removals = Promise.allSettled([...pending].map((jobId) => queue.remove(jobId)));
      pending.clear();
      await Promise.race([removals, delay(CLEAN_UP_MS, undefined, { ref: false })]);
      redis.disconnect();
    },
  };
}
