import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 25;
/** Only a guard against a hang, and shorter than the tests' own timeout so that it gets to speak. */
const GIVE_UP_MS = 60_000;

type Nothing = undefined | null | false;

/** Waits until `probe` gives something, and gives that. */
export async function waitFor<T>(
  what: string,
  probe: () => T | Nothing | Promise<T | Nothing>,
): Promise<T> {
  const giveUpAt = Date.now() + GIVE_UP_MS;
  while (Date.now() < giveUpAt) {
    const found = await probe();
    if (found !== undefined && found !== null && found !== false) return found;
    await sleep(POLL_MS);
  }
  throw new Error(`gave up waiting for ${what}`);
}
