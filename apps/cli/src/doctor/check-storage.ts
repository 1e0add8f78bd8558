import { existsSync } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { describeError, nameSetting, type Config } from '@codeforge/runtime';
import {
  getInstalledBinaries,
  inspectDatabase,
  pingRedis,
  requireBundledMajor,
} from '@codeforge/store/inspect';
import { describeShortage, readDiskSpace } from '@codeforge/workspace';
import { failed, ok, warning, type CheckResult } from './check.ts';

const nearestExisting = (path: string): string =>
  existsSync(path) ? path : nearestExisting(dirname(path));

export async function checkDataDir({ data_dir: dir, workers }: Config): Promise<CheckResult> {
  const nearest = nearestExisting(dir);
  const remedy = `change ${nameSetting('data_dir')}`;
  if (!(await stat(nearest)).isDirectory()) return failed(`${nearest} is not a folder`, remedy);
  const space = readDiskSpace(nearest, workers.min_free_disk_mb);
  const shortage = space && describeShortage(space);
  if (shortage) return failed(shortage, `free some space, or ${remedy}`);
  return access(nearest, constants.W_OK | constants.X_OK).then(
    () => ok(nearest === dir ? dir : `${dir} can be made`),
    () => failed(`${nearest} cannot be written to`, remedy),
  );
}

async function checkEmbedded(dataDir: string): Promise<CheckResult> {
  try {
    getInstalledBinaries();
  } catch {
    return failed('no embedded Postgres is installed', `set ${nameSetting('database.url')}`);
  }
  return requireBundledMajor(join(dataDir, 'postgres')).then(
    () => ok('the embedded Postgres is installed, for `codeforge serve` to start'),
    (error: unknown) => failed('the embedded Postgres cannot read its data', describeError(error)),
  );
}

export async function checkDatabase(
  { database: { url }, data_dir }: Config,
  authorities?: string[],
): Promise<CheckResult> {
  if (!url) return checkEmbedded(data_dir);
  const setting = nameSetting('database.url');
  try {
    const { version, pendingMigrations, mayMigrate } = await inspectDatabase(url, authorities);
    if (pendingMigrations === 0) return ok(`Postgres ${version}, up to date`);
    const detail = `Postgres ${version}, with ${pendingMigrations} migrations to apply`;
    return mayMigrate
      ? warning(detail, 'run `codeforge migrate`, or start the service')
      : failed(`${detail}, which this user may not`, 'grant the user CREATE on the database');
  } catch (error) {
    return failed(describeError(error), `start Postgres, or correct ${setting}`);
  }
}

export function checkRedis(settings: Parameters<typeof pingRedis>[0]): Promise<CheckResult> {
  return pingRedis(settings).then(
    () => ok('it answers'),
    (error: unknown) =>
      failed(describeError(error), `start Redis, or correct ${nameSetting('redis.url')}`),
  );
}
