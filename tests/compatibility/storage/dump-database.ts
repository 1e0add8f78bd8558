import { gunzipSync } from 'node:zlib';
import pg from 'pg';
import type { Migration } from './migrations.ts';

const { escapeIdentifier, escapeLiteral } = pg;

/** The migrator's own table, which no migration creates. */
const MIGRATIONS_TABLE = `CREATE SCHEMA drizzle;
CREATE TABLE drizzle.__drizzle_migrations (id serial PRIMARY KEY, hash text NOT NULL, created_at bigint);`;

/** The queue's schema is left out. Its jobs are only ids, which the reconciler enqueues again. */
const SCHEMAS = `('public', 'drizzle')`;

type Value = string | Buffer | null;

function toLiteral(value: Value): string {
  if (value === null) return 'NULL';
  if (Buffer.isBuffer(value)) return `decode('${value.toString('base64')}', 'base64')`;
  return escapeLiteral(value).trimStart();
}

/** Keeps each value as Postgres prints it, so that no microsecond and no JSON spelling is lost. */
function getTypeParser(type: number): (text: string) => Value {
  return (text) => (type === 17 ? Buffer.from(text.slice(2), 'hex') : text);
}

/** The schema as the release's migrations made it, and every row. Loading it needs no psql. */
export async function dumpDatabase(url: string, migrations: Migration[]): Promise<string> {
  const client = new pg.Client({ connectionString: url, types: { getTypeParser } });
  await client.connect();
  try {
    await client.query(`set timezone = 'UTC'`);
    const lines = [
      ...migrations.map(({ name, sql }) => `-- ${name}\n${sql.trim()}\n`),
      MIGRATIONS_TABLE,
      '\n-- The rows are in no particular order, so foreign keys are not checked while they load.',
      'SET session_replication_role = replica;',
    ];

    const tables = await client.query<{ name: string }>(
      `select format('%I.%I', schemaname, tablename) as name from pg_tables
       where schemaname in ${SCHEMAS} order by 1`,
    );
    // Migrations insert rows too, and the dump has those in their later state.
    lines.push(`TRUNCATE ${tables.rows.map(({ name }) => name).join(', ')};`);
    for (const { name } of tables.rows) {
      const { rows, fields } = await client.query<Record<string, Value>>(`select * from ${name}`);
      if (rows.length === 0) continue;
      const columns = fields.map((field) => escapeIdentifier(field.name)).join(', ');
      const values = rows.map((row) => `(${Object.values(row).map(toLiteral).join(', ')})`);
      lines.push(`\nINSERT INTO ${name} (${columns}) OVERRIDING SYSTEM VALUE VALUES`);
      lines.push(`${values.join(',\n')};`);
    }

    const sequences = await client.query<{ statement: string }>(
      `select format('SELECT setval(%L, %s);', format('%I.%I', schemaname, sequencename), last_value)
       as statement from pg_sequences where schemaname in ${SCHEMAS} and last_value is not null order by 1`,
    );
    lines.push('', ...sequences.rows.map(({ statement }) => statement));
    return `${lines.join('\n')}\n`;
  } finally {
    await client.end();
  }
}

/** The binary values of a dump as text, so that they can be searched. */
export function unpackBinaries(dump: string): string[] {
  return [...dump.matchAll(/decode\('([^']*)', 'base64'\)/g)].map(([, base64 = '']) => {
    const bytes = Buffer.from(base64, 'base64');
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return (isGzip ? gunzipSync(bytes) : bytes).toString();
  });
}
