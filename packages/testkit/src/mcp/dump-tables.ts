import pg from 'pg';

/** Every row of the tables as text, for showing that a secret is not among them. */
export async function dumpTables(databaseUrl: string, tables: string[]): Promise<string> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    const query = tables.map((name) => `select t::text from ${pg.escapeIdentifier(name)} t`);
    return JSON.stringify((await client.query(query.join(' union all '))).rows);
  } finally {
    await client.end();
  }
}
