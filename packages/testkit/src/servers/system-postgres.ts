import { globSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { getBundledMajor } from '@codeforge/store/inspect';

/**
 * Finds the programs of a Postgres from Debian's packages whose major version is not the bundled
 * one. The bundled Postgres has no `pg_dump`.
 */
export async function findOtherPostgres(): Promise<string | undefined> {
  const bundled = await getBundledMajor();
  return globSync('/usr/lib/postgresql/*/bin/initdb')
    .map((path) => dirname(path))
    .find((binDir) => basename(dirname(binDir)) !== bundled);
}
