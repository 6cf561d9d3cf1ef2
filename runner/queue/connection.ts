/** The way to a Redis queue, and what travels on it. BullMQ and ioredis are optional, so they load here. */
import type { Redis } from "ioredis";
import { z } from "zod";
import { InputError, messageOf } from "../../problems/errors.ts";
import { jobSchema } from "../job.ts";

export const QUEUE_NAME = "ehd-verify";

/** The sender's version and the digest of its solver and case: a worker must have the same. */
export const stampSchema = z.object({ version: z.string(), code: z.string().nullable() });
export const envelopeSchema = stampSchema.extend({ job: jobSchema });
export type Envelope = z.output<typeof envelopeSchema>;

export interface Link {
  readonly bullmq: typeof import("bullmq");
  readonly redis: Redis;
  /** The address with no password, for messages. */
  readonly address: string;
}

async function loadPackages(): Promise<[Link["bullmq"], { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch {
    throw new InputError(
      'A queue needs the optional packages bullmq and ioredis: "npm install bullmq ioredis".',
    );
  }
}

const CONNECT_MS = 5000;
const RECONNECT_MS = 1000;

/** Fails at once if the server is not there; after that, reconnects for as long as it takes. */
export async function connect(url: string, warn: (message: string) => void): Promise<Link> {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (parsed === undefined || !/^rediss?:$/.test(parsed.protocol) || parsed.hostname === "") {
    throw new InputError("--queue takes a URL such as redis://localhost:6379.");
  }
  const address = `${parsed.protocol}//${parsed.host}`;
  const [bullmq, { Redis: Client }] = await loadPackages();
  let wasReady = false;
  let lastError = "";
  const redis = new Client(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    connectTimeout: CONNECT_MS,
    retryStrategy: () => (wasReady ? RECONNECT_MS : null),
  });
  redis.on("error", (error) => {
    if (wasReady && error.message !== lastError) warn(`Redis at ${address}: ${error.message}. Reconnecting.`);
    lastError = error.message;
  });
  try {
    await redis.connect();
  } catch (error) {
    throw new InputError(`Cannot use Redis at ${address}: ${lastError || messageOf(error)}.`);
  }
  wasReady = true;
  return { bullmq, redis, address };
}
