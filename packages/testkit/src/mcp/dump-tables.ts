import pg from 'pg';

/**
 * Returns every row of the tables as text, so that a test can check that no secret is stored there.
 */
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
