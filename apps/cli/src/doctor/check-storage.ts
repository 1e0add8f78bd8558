import { existsSync } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { describeError, nameSetting, type Config } from '@codeforge/runtime';
import { getInstalledBinaries, inspectDatabase, pingRedis } from '@codeforge/store/inspect';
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

export async function checkDatabase({ url }: Config['database']): Promise<CheckResult> {
  const setting = nameSetting('database.url');
  if (!url) {
    try {
      getInstalledBinaries();
      return ok('the embedded Postgres is installed, for `codeforge serve` to start');
    } catch {
      return failed('no embedded Postgres is installed', `set ${setting}`);
    }
  }
  try {
    const { version, pendingMigrations, mayMigrate } = await inspectDatabase(url);
    if (pendingMigrations === 0) return ok(`Postgres ${version}, up to date`);
    const detail = `Postgres ${version}, with ${pendingMigrations} migrations to apply`;
    return mayMigrate
      ? warning(detail, 'run `codeforge migrate`, or start the service')
      : failed(`${detail}, which this user may not`, 'grant the user CREATE on the database');
  } catch (error) {
    return failed(describeError(error), `start Postgres, or correct ${setting}`);
  }
}

export function checkRedis(url: string): Promise<CheckResult> {
  return pingRedis(url).then(
    () => ok('it answers'),
    (error: unknown) =>
      failed(describeError(error), `start Redis, or correct ${nameSetting('redis.url')}`),
  );
}
