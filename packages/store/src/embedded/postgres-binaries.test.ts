import { execFileSync } from 'node:child_process';
import { cpSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { ensureBinaries, getInstalledBinaries } from './postgres-binaries.ts';

test('runs a whole installation where it lies', async () => {
  const native = getInstalledBinaries();
  expect(await ensureBinaries(native, scratchDir('data'), false)).toBe(join(native, 'bin'));
});

test('runs Postgres though its install script never made the links to its libraries', async () => {
  const native = scratchDir('native');
  const filter = (path) => !lstatSync(path).isSymbolicLink();
  cpSync(getInstalledBinaries(), native, { recursive: true, filter });

  const dir = scratchDir('data');
  const binDir = await ensureBinaries(native, dir, false);
  expect(binDir.startsWith(dir)).toBe(true);
  const version = execFileSync(join(binDir, 'postgres'), ['--version'], { env: {} });
  expect(version.toString()).toMatch(/^postgres \(PostgreSQL\)/);
});
