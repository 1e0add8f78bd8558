import type { UsageGroup, UsageSums } from '@codeforge/contract';
import { and, eq, gte, lte, sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { Database } from './database.ts';
import { spend, teams } from './schema.ts';

export interface UsageFilter {
  teamId?: string;
  from?: string;
  to?: string;
  /** There must be at least one group. The rows are sorted by the groups, in this order. */
  groups: UsageGroup[];
  limit: number;
  offset: number;
}

export interface UsageReport {
  rows: (Partial<Record<UsageGroup, string>> & UsageSums)[];
  totals: UsageSums;
  total: number;
}

const GROUPS: Record<UsageGroup, SQL<string>> = {
  day: sql`to_char(${spend.day}, 'YYYY-MM-DD')`,
  team: sql`${teams.name}`,
  repository: sql`${spend.repoUrl}`,
  model: sql`${spend.model}`,
};

/** The sum is rounded to hide floating-point error. */
function sumOf(column: SQLWrapper): SQL<number> {
  return sql`round(coalesce(sum(${column}), 0)::numeric, 8)`.mapWith(Number);
}

const sums = {
  requests: sumOf(spend.requests),
  input_tokens: sumOf(spend.inputTokens),
  cached_input_tokens: sumOf(spend.cachedInputTokens),
  output_tokens: sumOf(spend.outputTokens),
  cost_usd: sumOf(spend.costUsd),
};

export async function reportUsage(
  db: Database,
  { teamId, from, to, groups, limit, offset }: UsageFilter,
): Promise<UsageReport> {
  const keys = groups.map((group) => GROUPS[group]);
  const ofTeam = eq(teams.id, spend.teamId);
  const matches = and(
    teamId ? eq(spend.teamId, teamId) : undefined,
    from ? gte(spend.day, from) : undefined,
    to ? lte(spend.day, to) : undefined,
  );
  const [rows, [overall]] = await Promise.all([
    db
      .select({ ...Object.fromEntries(groups.map((group) => [group, GROUPS[group]])), ...sums })
      .from(spend)
      .innerJoin(teams, ofTeam)
      .where(matches)
      .groupBy(...keys)
      .orderBy(...keys)
      .limit(limit)
      .offset(offset),
    db
      .select({ totals: sums, total: sql`count(distinct ${keys})`.mapWith(Number) })
      .from(spend)
      .innerJoin(teams, ofTeam)
      .where(matches),
  ]);
  if (!overall) throw new Error('an aggregate gave no row');
  return { rows, ...overall };
}
