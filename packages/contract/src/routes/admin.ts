import { z } from 'zod';
import { DateTime, Name, Timestamp } from '../fields.ts';
import { paging } from './paging.ts';
import type { Route } from './route.ts';

export const AuditAction = z.enum([
  'all.pause',
  'all.resume',
  'team.create',
  'team.change',
  'team.pause',
  'team.resume',
  'team.act_as',
  'encryption_key.rotate',
  'token.create',
  'token.revoke',
  'key.create',
  'key.delete',
  'tool.create',
  'tool.delete',
  'profile.create',
  'profile.delete',
  'mcp_server.create',
  'mcp_server.delete',
  'workflow.create',
  'workflow.replace',
  'workflow.delete',
  'workflow.step',
  'task.delete',
  'schedule.create',
  'schedule.change',
  'schedule.delete',
  'trigger.create',
  'trigger.delete',
  'trigger.fire',
  'backlog.create',
  'backlog.delete',
  'backlog.claim',
  'backlog.hand_off',
  'pull_request.publish',
  'review.post',
  'status.set',
  'command.take',
  'command.answer',
  'callback.send',
]);
export type AuditAction = z.infer<typeof AuditAction>;

const AuditEntry = z.object({
  id: z.int(),
  actor: z.string().describe('`admin`, `token:NAME` or `worker`'),
  team: Name.optional(),
  action: AuditAction,
  target: z.string().describe("A name, or a task's id"),
  details: z.record(z.string(), z.unknown()).optional(),
  created_at: Timestamp,
});

const Pause = z.object({ all_paused: z.boolean() });

export const adminRoutes = {
  pauseAll: {
    method: 'post',
    path: '/api/v1/admin/pause',
    summary: "Start no team's work; what is running finishes",
    access: 'admin',
    answers: { 200: Pause },
  },
  resumeAll: {
    method: 'post',
    path: '/api/v1/admin/resume',
    summary: "End the pause of all work; a team's own pause stays",
    access: 'admin',
    answers: { 200: Pause },
  },
  listAudit: {
    method: 'get',
    path: '/api/v1/audit',
    summary: 'Read the audit log, newest first',
    access: 'admin',
    query: z.object({
      team: Name.optional(),
      actor: z.string().optional(),
      action: AuditAction.optional(),
      target: z.string().optional(),
      since: DateTime.optional(),
      until: DateTime.optional(),
      ...paging(50, 200),
    }),
    answers: { 200: z.object({ entries: z.array(AuditEntry), total: z.int() }) },
  },
} as const satisfies Record<string, Route>;
