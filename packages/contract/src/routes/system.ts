import { z } from 'zod';
import { CliName, TaskType } from '../task-request.ts';
import type { Route } from './route.ts';
import { Scope } from './teams.ts';

const Connection = z.enum(['connected', 'disconnected']);

const Health = z.object({
  status: z.enum(['ok', 'error']),
  postgres: z.enum([...Connection.options, 'read_only', 'full']),
  redis: z.enum([...Connection.options, 'not_configured']),
  version: z.string(),
  uptime: z.string(),
  workspace_disk_usage_mb: z.number(),
});

const sandboxFields = {
  sandboxed: z
    .boolean()
    .describe('Whether every live worker that has the CLI runs it in the sandbox'),
  sandbox_warning: z.string().optional().describe('Why one does not, and the remedy'),
};

const Cli = z.object({
  name: CliName,
  binary_path: z.string(),
  default_model: z.string(),
  available: z.boolean(),
  is_default: z.boolean(),
  ...sandboxFields,
});

export const systemRoutes = {
  getInfo: {
    method: 'get',
    path: '/',
    summary: 'Name, version and links',
    access: 'public',
    answers: {
      200: z.object({
        name: z.string(),
        version: z.string(),
        links: z.record(z.string(), z.string()),
      }),
    },
  },
  getHealth: {
    method: 'get',
    path: '/health',
    summary: 'Whether Postgres and Redis answer',
    access: 'public',
    answers: { 200: Health, 503: Health },
  },
  getReadiness: {
    method: 'get',
    path: '/ready',
    summary: 'Whether this gateway takes requests',
    access: 'public',
    answers: {
      200: z.object({ status: z.literal('ready') }),
      503: z.object({
        status: z.enum(['shutting_down', 'worker_out']),
        reason: z.string().optional().describe("Under `serve`, why the process's worker is out"),
      }),
    },
  },
  getMetrics: {
    method: 'get',
    path: '/metrics',
    summary: 'Prometheus metrics',
    access: 'public',
    answers: { 200: { mediaType: 'text/plain' } },
  },
  verifyToken: {
    method: 'get',
    path: '/api/v1/auth/verify',
    summary: 'Check a bearer token',
    access: 'read',
    answers: {
      200: z.object({
        status: z.literal('authenticated'),
        team: z.string(),
        scopes: z.array(Scope),
        admin: z.boolean(),
      }),
    },
  },
  listTaskTypes: {
    method: 'get',
    path: '/api/v1/task-types',
    summary: 'List the kinds of task',
    access: 'read',
    answers: {
      200: z.object({
        task_types: z.array(
          z.object({ name: TaskType, label: z.string(), description: z.string() }),
        ),
      }),
    },
  },
  listClis: {
    method: 'get',
    path: '/api/v1/cli',
    summary: 'List the CLIs, as live workers report them',
    access: 'read',
    answers: { 200: z.object({ cli: z.array(Cli) }) },
  },
  getCliHealth: {
    method: 'get',
    path: '/api/v1/cli/health',
    summary: 'Whether a live worker can run the default CLI',
    access: 'read',
    answers: {
      200: z.object({
        status: z.literal('ok'),
        cli: CliName,
        binary: z.string(),
        ...sandboxFields,
      }),
      503: z.object({
        status: z.literal('unavailable'),
        cli: CliName,
        binary: z.string(),
        message: z.string(),
      }),
    },
  },
} as const satisfies Record<string, Route>;
