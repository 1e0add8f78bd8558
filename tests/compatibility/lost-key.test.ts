import { runSql } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { listReleases } from './releases.ts';
import { restoreRelease } from './storage/restore-release.ts';

const otherKey = { 'encryption.key': Buffer.alloc(32, 'another').toString('base64') };

test.each(listReleases())(
  'the database that %s left refuses another key, until its secrets are discarded',
  async (name) => {
    await using cleanUp = new AsyncDisposableStack();
    const release = cleanUp.adopt(await restoreRelease(name), (it) => it.close());
    for (const refused of ['worker', 'gateway'].map((command) => release.run(command, otherKey))) {
      expect(await refused.exited).toBe(1);
      expect(refused.output).toMatch(
        /another key.*CODEFORGE_ENCRYPTION__KEY.*--discard-unreadable/,
      );
    }
    const count = (rows) => runSql(release.databaseUrl, `select count(*)::int from ${rows}`);
    const tasksBefore = await count('tasks');

    const discard = release.run('rotate-key --discard-unreadable', otherKey);
    expect([await discard.exited, discard.output]).toEqual([
      0,
      expect.stringMatching(/Deleted key:\S+:github {[^]*\n0 secrets were sealed again/),
    ]);
    expect(discard.output).not.toMatch(/v1\.\w{8}\./);
    expect(await count('tasks')).toEqual(tasksBefore);
    expect(await count('workflow_runs where finished_at is null')).toEqual([{ count: 0 }]);
    await release.run('gateway', otherKey).ready();
  },
);
