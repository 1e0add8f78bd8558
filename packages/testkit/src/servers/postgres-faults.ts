import { rename, symlink } from 'node:fs/promises';
import { runSql } from './shared-servers.ts';

type Undo = () => Promise<void>;

/**
 * Makes one database read-only, and ends its sessions so that the setting applies. The sessions
 * that begin meanwhile stay read-only after it is undone.
 */
export async function makeReadOnly(url: string): Promise<Undo> {
  const name = new URL(url).pathname.slice(1);
  const server = new URL('template1', url).href;
  await runSql(server, `alter database ${name} set default_transaction_read_only = on`);
  const sessions =
    'select pg_terminate_backend(pid, 60000) from pg_stat_activity where datname = $1';
  await runSql(server, sessions, [name]);
  return async () => {
    await runSql(server, `alter database ${name} reset default_transaction_read_only`);
  };
}

/**
 * Empties a table and puts its file on a full device, so that the kernel refuses its first row.
 * It needs Linux, and a Postgres on this machine.
 */
export async function fillDiskUnder(url: string, table: string): Promise<Undo> {
  await runSql(url, `truncate ${table}`);
  const [row] = await runSql(
    url,
    `select current_setting('data_directory') || '/' || pg_relation_filepath($1) as path`,
    [table],
  );
  const path = String(row?.path);
  await rename(path, `${path}.kept`);
  await symlink('/dev/full', path);
  return () => rename(`${path}.kept`, path);
}
