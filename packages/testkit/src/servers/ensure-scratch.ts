import { ownScratch } from '../harness.ts';

/**
 * Gives a run of unit tests alone a scratch folder. Jest calls this after the set-up of the
 * integration tests, which makes that folder itself.
 */
export default function ensureScratch(): void {
  globalThis.testServers ??= new AsyncDisposableStack();
  if (!process.env.TEST_SCRATCH) globalThis.testServers.use(ownScratch('codeforge-test'));
}
