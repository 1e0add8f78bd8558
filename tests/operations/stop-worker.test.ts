import { NEVER, makeReadOnly, createStoreSettings, silentLogger } from '@codeforge/testkit';
import { openStore } from '@codeforge/store';
import { expect, test } from '@jest/globals';
import { stopWorker } from '../../apps/cli/src/services/stop-worker.ts';

test('a worker whose runs wait for Postgres still stops, and says what that costs', async () => {
  const settings = await createStoreSettings('postgres');
  const store = await openStore(settings, silentLogger);
  const errors = [];
  const logger = { error: (text) => errors.push(text) };
  const deps = { store, logger, drainSeconds: 0, outageSeconds: 1 };
  await stopWorker({ stop: async () => undefined }, deps);
  expect(errors).toEqual([]);

  await makeReadOnly(settings.database.url);
  await stopWorker({ stop: () => NEVER }, deps).finally(() => store.close());
  expect(errors).toEqual(['stopping with work that Postgres has not stored']);
});
