import { z } from 'zod';
import { Message } from '../fields.ts';
import { TaskErrorCode } from '../task-error-code.ts';
import { StoredTaskType, TaskRequest } from '../task-request.ts';
import { TaskStatus } from '../task-status.ts';
import { Task, TaskSummary } from '../task.ts';
import { idempotencyHeaders } from './idempotency.ts';
import { paging } from './paging.ts';
import type { Route } from './route.ts';

export const TaskParams = z.object({ taskID: z.guid() });

export const taskRoutes = {
  createTask: {
    method: 'post',
    path: '/api/v1/tasks',
    summary: 'Start a task',
    access: 'write',
    headers: idempotencyHeaders('task'),
    body: TaskRequest,
    answers: { 201: Task.pick({ id: true, status: true, created_at: true }) },
  },
  listTasks: {
    method: 'get',
    path: '/api/v1/tasks',
    summary: 'List tasks, newest first',
    access: 'read',
    query: z.object({
      status: TaskStatus.optional(),
      task_type: StoredTaskType.optional(),
      type: StoredTaskType.optional().describe('Another name for `task_type`'),
      repo_url: z.string().optional().describe('In any of its spellings'),
      error_code: TaskErrorCode.optional().describe('Only the tasks that failed with this code'),
      total: z
        .enum(['true', 'false'])
        .default('true')
        .describe('`false` leaves out the count, whose cost grows with the table'),
      ...paging(50, 200),
    }),
    answers: {
      200: z.object({
        tasks: z.array(TaskSummary),
        total: z.int().optional().describe('Unless it was declined'),
      }),
    },
  },
  getTask: {
    method: 'get',
    path: '/api/v1/tasks/:taskID',
    summary: 'Read a task',
    access: 'read',
    params: TaskParams,
    query: z.object({ include: z.literal('iterations').optional() }),
    answers: { 200: Task },
  },
  deleteTask: {
    method: 'delete',
    path: '/api/v1/tasks/:taskID',
    summary: 'Delete a finished task, with all that it stored',
    access: 'write',
    params: TaskParams,
    answers: { 200: Message },
  },
  cancelTask: {
    method: 'post',
    path: '/api/v1/tasks/:taskID/cancel',
    summary: 'Stop queued or running work',
    access: 'write',
    params: TaskParams,
    answers: {
      200: z.object({ id: z.uuid(), status: z.literal('canceling'), message: z.string() }),
    },
  },
  streamTask: {
    method: 'get',
    path: '/api/v1/tasks/:taskID/stream',
    summary: "Replay and follow a task's events",
    access: 'read',
    params: TaskParams,
    headers: z.object({
      'last-event-id': z.coerce
        .number()
        .pipe(z.int32().min(0))
        .default(0)
        .describe('Resume after this event'),
    }),
    answers: { 200: { mediaType: 'text/event-stream' } },
  },
} as const satisfies Record<string, Route>;
