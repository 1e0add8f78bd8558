import { setTimeout as sleep } from 'node:timers/promises';

/** Only a guard against a hang. It is shorter than Jest's timeout, so that its error is the one shown. */
const GIVE_UP_MS = 180_000;
/** The pauses grow, because each probe takes processor time from the work that is awaited. */
const PAUSE_GROWTH = 1.3;

type Probe<T> = () => T | Nothing | Promise<T | Nothing>;
type Nothing = undefined | null | false;

interface Pauses {
  firstMs: number;
  maxMs: number;
}

async function poll<T>(what: string, probe: Probe<T>, { firstMs, maxMs }: Pauses): Promise<T> {
  const giveUpAt = Date.now() + GIVE_UP_MS;
  for (let pauseMs = firstMs; Date.now() < giveUpAt; pauseMs *= PAUSE_GROWTH) {
    const found = await probe();
    if (found !== undefined && found !== null && found !== false) return found;
    await sleep(Math.min(pauseMs, maxMs));
  }
  throw new Error(`gave up waiting for ${what}`);
}

/** Calls `probe` until it returns a value other than undefined, null or false, and returns that. */
export function waitFor<T>(what: string, probe: Probe<T>): Promise<T> {
  return poll(what, probe, { firstMs: 25, maxMs: 150 });
}

/** Like `waitFor`, but probes less often. It suits work that takes seconds and then stays finished. */
export function waitForEnd<T>(what: string, probe: Probe<T>): Promise<T> {
  return poll(what, probe, { firstMs: 100, maxMs: 400 });
}
