import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '@codeforge/runtime';
import { z } from 'zod';

const Journal = z.object({ entries: z.array(z.object({ tag: z.string(), when: z.number() })) });

export interface Migration {
  name: string;
  /** The migrator runs only those that are later than the last one that a database has had. */
  when: number;
  sql: string;
}

export function readMigrations(checkout: string): Migration[] {
  const read = (file: string): string =>
    readFileSync(join(checkout, 'packages/store/migrations', file), 'utf8');
  const { entries } = Journal.parse(JSON.parse(read('meta/_journal.json')));
  return entries.map(({ tag, when }) => ({ name: tag, when, sql: read(`${tag}.sql`) }));
}

/** A line of a release's migrations.txt. */
export function pinMigration({ name, when, sql }: Migration): string {
  return `${sha256(sql)} ${when} ${name}`;
}
