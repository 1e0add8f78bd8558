import { z } from 'zod';
import { FolderName } from '../extra-repo.ts';
import {
  BranchName,
  Message,
  ModelName,
  PositiveInteger,
  Prompt,
  Timestamp,
  requestObject,
} from '../fields.ts';
import { PostedReviewAnswer, PullRequestAnswer } from '../task-answers.ts';
import { CliName, RetryRequest } from '../task-request.ts';
import { TaskStatus } from '../task-status.ts';
import { Task } from '../task.ts';
import type { Route } from './route.ts';
import { TaskParams } from './tasks.ts';

const Workspace = z.object({
  task_id: z.uuid(),
  size_mb: z.number(),
  created_at: Timestamp,
  expires_at: Timestamp,
  task_status: TaskStatus,
});

/** These routes act on the work that a task has already done. */
export const followUpRoutes = {
  instructTask: {
    method: 'post',
    path: '/api/v1/tasks/:taskID/instruct',
    summary: 'Carry on with a follow-up prompt',
    access: 'write',
    params: TaskParams,
    body: requestObject({ prompt: Prompt }),
    answers: { 200: Task.pick({ id: true, status: true, iteration: true }) },
  },
  retryTask: {
    method: 'post',
    path: '/api/v1/tasks/:taskID/retry',
    summary: 'Continue a failed task from the files and the conversation that it kept',
    access: 'write',
    params: TaskParams,
    body: RetryRequest,
    answers: { 200: Task.pick({ id: true, status: true, iteration: true }) },
  },
  reviewTask: {
    method: 'post',
    path: '/api/v1/tasks/:taskID/review',
    summary: 'Review all that the task changed',
    access: 'write',
    params: TaskParams,
    body: requestObject({
      cli: CliName.optional().describe("Unset, the task's own"),
      model: ModelName.optional().describe("Unset, the CLI's default"),
    }),
    answers: { 202: Task.pick({ id: true, status: true }) },
  },
  createPullRequest: {
    method: 'post',
    path: '/api/v1/tasks/:taskID/create-pr',
    summary: 'Open a pull request with the changes, or bring it up to date',
    access: 'write',
    params: TaskParams,
    body: requestObject({
      title: z
        .string()
        .trim()
        .min(1)
        .max(255)
        .optional()
        .describe("Unset, the prompt's first line"),
      description: z.string().max(60_000).optional().describe('Unset, it is built from the diff'),
      target_branch: BranchName.optional(),
      allow_unverified: z.boolean().optional().describe('Open a draft if the verification failed'),
    }),
    answers: { 200: PullRequestAnswer },
  },
  postReview: {
    method: 'post',
    path: '/api/v1/tasks/:taskID/post-review',
    summary: "Post the task's review on a pull request",
    access: 'write',
    params: TaskParams,
    body: requestObject({ pr_number: PositiveInteger.optional() }),
    answers: { 200: PostedReviewAnswer },
  },
  getDiff: {
    method: 'get',
    path: '/api/v1/tasks/:taskID/diff',
    summary: 'The changes, with those that a stopped run left, as a patch for `git apply`',
    access: 'read',
    params: TaskParams,
    query: z.object({
      repo: FolderName.optional().describe("An extra repository's `name`. Unset, the task's own"),
      unfinished: z
        .enum(['true', 'false'])
        .default('true')
        .describe('With `false`, what a stopped follow-up changed is left out'),
    }),
    answers: { 200: { mediaType: 'text/x-diff' } },
    errors: [409],
  },
  listWorkspaces: {
    method: 'get',
    path: '/api/v1/workspaces',
    summary: 'List the workspaces from which tasks can carry on, newest first',
    access: 'read',
    query: z.object({
      limit: z.coerce.number().int().min(1).max(1000).default(1000),
      offset: z.coerce.number().int().min(0).default(0),
    }),
    answers: {
      200: z.object({
        workspaces: z.array(Workspace),
        total_size_mb: z.number(),
        total_count: z.int(),
      }),
    },
  },
  deleteWorkspace: {
    method: 'delete',
    path: '/api/v1/workspaces/:taskID',
    summary: "Delete a task's changes and conversation",
    access: 'write',
    params: TaskParams,
    answers: { 200: Message },
  },
} as const satisfies Record<string, Route>;
