import type { AuditAction } from '@codeforge/contract';
import { and, desc, eq, getTableColumns, gte, lt } from 'drizzle-orm';
import type { Database } from './database.ts';
import { auditLog, teams } from './schema.ts';

export interface AuditRecord {
  actor: string;
  teamId: string | null;
  action: AuditAction;
  target: string;
  /** Callers pick these fields one by one, so that no secret reaches the audit log. */
  details?: Record<string, unknown>;
}

export interface AuditFilter {
  teamId?: string;
  actor?: string;
  action?: AuditAction;
  target?: string;
  since?: Date;
  until?: Date;
  limit: number;
  offset: number;
}

export type AuditRow = typeof auditLog.$inferSelect & { teamName: string | null };

/** Call this in the same transaction as the change, so that both commit or neither does. */
export async function recordAudit(db: Database, record: AuditRecord): Promise<void> {
  await db.insert(auditLog).values(record);
}

export async function listAudit(
  db: Database,
  { teamId, actor, action, target, since, until, limit, offset }: AuditFilter,
): Promise<{ rows: AuditRow[]; total: number }> {
  const matches = and(
    teamId ? eq(auditLog.teamId, teamId) : undefined,
    actor ? eq(auditLog.actor, actor) : undefined,
    action && eq(auditLog.action, action),
    target ? eq(auditLog.target, target) : undefined,
    since && gte(auditLog.createdAt, since),
    until && lt(auditLog.createdAt, until),
  );
  const [rows, total] = await Promise.all([
    db
      .select({ ...getTableColumns(auditLog), teamName: teams.name })
      .from(auditLog)
      .leftJoin(teams, eq(teams.id, auditLog.teamId))
      .where(matches)
      .orderBy(desc(auditLog.id))
      .limit(limit)
      .offset(offset),
    db.$count(auditLog, matches),
  ]);
  return { rows, total };
}
