import { getTableColumns, sql, type SQL } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';

/**
 * Turns rows into one array for each column that any row sets, for an INSERT from `unnest`.
 * Drizzle's own INSERT lists every column of every row, and takes longer to build than to run.
 */
export function byColumn(
  table: PgTable,
  rows: Record<string, unknown>[],
): { names: SQL; values: SQL } {
  const used = Object.entries(getTableColumns(table)).filter(([key]) =>
    rows.some((row) => row[key] !== undefined),
  );
  const arrays = used.map(([key, column]) => {
    const cells = rows.map(({ [key]: given = column.default ?? null }) =>
      given === null ? null : column.mapToDriverValue(given),
    );
    return sql`${sql.param(cells)}::${sql.raw(column.getSQLType())}[]`;
  });
  return {
    names: sql.raw(used.map(([, { name }]) => `"${name}"`).join()),
    values: sql.join(arrays, sql`, `),
  };
}
