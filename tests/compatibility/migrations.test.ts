import { readFileSync } from 'node:fs';
import { CHECKOUT } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { listReleases, releasePath } from './releases.ts';
import { pinMigration, readMigrations } from './storage/migrations.ts';

const migrations = readMigrations(CHECKOUT);

test.each(listReleases())('the migrations of %s come first, and are unchanged', (release) => {
  const pinned = readFileSync(releasePath(release, 'migrations.txt'), 'utf8').trimEnd().split('\n');
  expect(migrations.slice(0, pinned.length).map(pinMigration)).toEqual(pinned);
});

test('each migration is dated after the one before it, or an upgrade would skip it', () => {
  const skipped = migrations.filter(({ when }, index) => when <= migrations[index - 1]?.when);
  expect(skipped.map(({ name }) => name)).toEqual([]);
});
