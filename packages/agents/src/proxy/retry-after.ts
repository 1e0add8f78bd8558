const NUMBER = /^\d+(\.\d+)?$/;
/** A stream has sent its headers before it fails, so OpenAI names the wait in the message. */
const WAIT_IN_MESSAGE = /try again in (\d+(?:\.\d+)?) ?(ms|s)/i;
/** A longer wait is more likely a mistake, such as a timestamp, and would overflow a timer. */
const MAX_SECONDS = 86_400;

function readHeaders(headers: Headers, nowMs: number): number | undefined {
  const milliseconds = headers.get('retry-after-ms') ?? '';
  if (NUMBER.test(milliseconds)) return Number(milliseconds) / 1000;
  const value = headers.get('retry-after') ?? '';
  if (NUMBER.test(value)) return Number(value);
  // Every HTTP date begins with the name of a day, and is in GMT even if it does not say so.
  const dateMs = /^[a-z]{3}/i.test(value) ? Date.parse(value.replace(/( GMT)?$/, ' GMT')) : NaN;
  return Number.isNaN(dateMs) ? undefined : Math.max(0, (dateMs - nowMs) / 1000);
}

function readMessage(message: string): number | undefined {
  const [, amount, unit] = WAIT_IN_MESSAGE.exec(message) ?? [];
  return amount === undefined ? undefined : Number(amount) / (unit === 'ms' ? 1000 : 1);
}

/** Returns the seconds that an endpoint asks us to wait, if it asks. */
export function findRetryAfter(
  headers: Headers,
  message: string,
  nowMs = Date.now(),
): number | undefined {
  const seconds = readHeaders(headers, nowMs) ?? readMessage(message);
  return seconds === undefined ? undefined : Math.min(seconds, MAX_SECONDS);
}
