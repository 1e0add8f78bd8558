import { sql, type SQL } from 'drizzle-orm';

export interface SealedPlace {
  table: string;
  column: string;
  /** The field that holds the value, if the column holds JSON. */
  field?: string;
  /** The SQL that builds the value's vault owner. */
  owner: string;
}

/**
 * Lists every column that holds an encrypted value, with the SQL that builds the value's vault
 * owner.
 */
export const SEALED_COLUMNS = [
  { table: 'keys', column: 'sealed_token', owner: `'key:' || team_id || ':' || name` },
  { table: 'mcp_servers', column: 'sealed', owner: `'mcp:' || team_id || ':' || name` },
  { table: 'profiles', column: 'sealed', owner: `'profile:' || team_id || ':' || name` },
  { table: 'schedules', column: 'sealed', owner: `'schedule:' || id` },
  { table: 'tasks', column: 'sealed_secrets', owner: `'task:' || id` },
  { table: 'teams', column: 'sealed_callback_secret', owner: `'team-callbacks:' || id` },
  { table: 'teams', column: 'sealed_webhooks', owner: `'team:' || id` },
  { table: 'triggers', column: 'sealed', owner: `'trigger:' || team_id || ':' || name` },
  { table: 'workflow_runs', column: 'sealed', owner: `'run:' || id` },
  { table: 'workflows', column: 'sealed', owner: `'workflow:' || team_id || ':' || name` },
];

/** Lists the encrypted values that are stored as one field of a JSON column. */
const SEALED_FIELDS = [
  {
    table: 'tools',
    column: 'definition',
    field: 'sealed_url',
    owner: `'tool:' || team_id || ':' || name`,
  },
];

export const SEALED_PLACES: SealedPlace[] = [...SEALED_COLUMNS, ...SEALED_FIELDS];

export function sealedValueAt({ column, field }: SealedPlace): SQL {
  return field ? sql`${sql.identifier(column)} ->> ${field}::text` : sql`${sql.identifier(column)}`;
}
