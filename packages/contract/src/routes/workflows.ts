import { z } from 'zod';
import { Message, Name, Named, Timestamp, requestObject } from '../fields.ts';
import {
  Budget,
  ParameterValues,
  RunStatus,
  Workflow,
  WorkflowRequest,
  WorkflowRun,
} from '../workflow.ts';
import { idempotencyHeaders } from './idempotency.ts';
import { paging } from './paging.ts';
import type { Route } from './route.ts';
import { taskRoutes } from './tasks.ts';

const RunParams = z.object({ runID: z.guid() });

export const workflowRoutes = {
  createWorkflow: {
    method: 'post',
    path: '/api/v1/workflows',
    summary: 'Register a workflow, in JSON or YAML',
    access: 'write',
    body: WorkflowRequest,
    takesYaml: true,
    answers: { 201: z.object({ name: Name, message: z.string() }) },
  },
  listWorkflows: {
    method: 'get',
    path: '/api/v1/workflows',
    summary: 'List built-in and registered workflows',
    access: 'read',
    answers: { 200: z.object({ workflows: z.array(Workflow) }) },
  },
  getWorkflow: {
    method: 'get',
    path: '/api/v1/workflows/:name',
    summary: 'Get a workflow',
    access: 'read',
    params: Named,
    answers: { 200: Workflow },
  },
  replaceWorkflow: {
    method: 'put',
    path: '/api/v1/workflows/:name',
    summary: 'Replace a workflow; its triggers and schedules must still fit it',
    access: 'write',
    params: Named,
    body: WorkflowRequest,
    takesYaml: true,
    answers: { 200: z.object({ name: Name, message: z.string() }) },
  },
  deleteWorkflow: {
    method: 'delete',
    path: '/api/v1/workflows/:name',
    summary: 'Delete a workflow that no trigger or schedule starts; its runs go on',
    access: 'write',
    params: Named,
    answers: { 200: Message },
  },
  runWorkflow: {
    method: 'post',
    path: '/api/v1/workflows/:name/run',
    summary: 'Start a run',
    access: 'write',
    params: Named,
    headers: idempotencyHeaders('run'),
    body: requestObject({ params: ParameterValues.default({}), max_budget_usd: Budget.optional() }),
    answers: {
      201: z.object({
        run_id: z.uuid(),
        workflow_name: z.string(),
        status: RunStatus,
        created_at: Timestamp,
      }),
    },
  },
  listRuns: {
    method: 'get',
    path: '/api/v1/workflow-runs',
    summary: 'List runs, newest first',
    access: 'read',
    query: z.object({
      workflow: z.string().optional(),
      status: RunStatus.optional(),
      ...paging(50, 200),
    }),
    answers: { 200: z.object({ runs: z.array(WorkflowRun), total: z.int() }) },
  },
  cancelRuns: {
    method: 'post',
    path: '/api/v1/workflow-runs/cancel-all',
    summary: "Cancel all of a workflow's unfinished runs",
    access: 'write',
    query: z.object({ workflow: z.string() }),
    answers: { 200: z.object({ canceled: z.int(), message: z.string() }) },
  },
  getRun: {
    method: 'get',
    path: '/api/v1/workflow-runs/:runID',
    summary: 'Read a run and its steps',
    access: 'read',
    params: RunParams,
    answers: { 200: WorkflowRun },
  },
  streamRun: {
    method: 'get',
    path: '/api/v1/workflow-runs/:runID/stream',
    summary: "Replay and follow a run's events",
    access: 'read',
    params: RunParams,
    headers: taskRoutes.streamTask.headers,
    answers: { 200: { mediaType: 'text/event-stream' } },
  },
  cancelRun: {
    method: 'post',
    path: '/api/v1/workflow-runs/:runID/cancel',
    summary: 'Cancel a run and its active tasks',
    access: 'write',
    params: RunParams,
    answers: { 200: z.object({ status: z.literal('canceling'), message: z.string() }) },
  },
  retryRun: {
    method: 'post',
    path: '/api/v1/workflow-runs/:runID/retry',
    summary: 'Continue a failed run from its failed step',
    access: 'write',
    params: RunParams,
    body: requestObject({
      max_budget_usd: Budget.optional().describe('The new total, which includes what is spent'),
    }),
    answers: {
      200: z.object({
        run_id: z.uuid(),
        status: RunStatus,
        steps: z.array(z.string()).describe('The steps that begin again'),
      }),
    },
  },
} as const satisfies Record<string, Route>;
