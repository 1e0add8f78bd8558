import {
  BranchName,
  CommitId,
  HttpUrl,
  Name,
  PositiveInteger,
  requestObject,
} from '@codeforge/contract';
import { describeError } from '@codeforge/runtime/basics';
import { compile } from 'json-p3';
import { z } from 'zod';
import { Text, access, action } from './step-fields.ts';

// These are the configs of the steps that call a forge or a URL, and need no workspace.

const Labels = z.union([z.array(z.string()), z.string().transform((label) => [label])]).default([]);

const JsonPath = z.string().superRefine((path, context) => {
  try {
    compile(path);
  } catch (error) {
    context.addIssue(`is not a JSONPath (${describeError(error)})`);
  }
});

const onRepo = { repo_url: z.string(), ...access };
const onSubject = {
  ...onRepo,
  issue_number: PositiveInteger.optional(),
  pr_number: PositiveInteger.optional(),
};
const onRef = { ...onRepo, ref: BranchName.optional() };
const onRun = { ...onRepo, run_id: z.int().min(1) };
const listing = { ...onRepo, only_new: z.boolean().default(false) };
const Days = z.number().min(0).max(3650);

export const FetchStep = requestObject({
  url: HttpUrl.optional(),
  repo_url: z.string().optional(),
  path: z.string().optional(),
  ...access,
  method: z
    .string()
    .toUpperCase()
    .pipe(z.enum(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE']))
    .default('GET'),
  headers: z.record(z.string().regex(/^[\w-]+$/), Text).default({}),
  body: z.unknown().optional(),
  outputs: z.record(Name, JsonPath).optional(),
  report: z.boolean().optional(),
  max_characters: PositiveInteger.optional(),
});
export type FetchStep = z.infer<typeof FetchStep>;

export const EXTERNAL_ACTIONS = [
  action('comment', { ...onSubject, body: z.string().default('') }),
  action('label', { ...onSubject, add: Labels, remove: Labels }),
  action('set_status', {
    ...onRepo,
    commit: CommitId,
    state: z.enum(['pending', 'success', 'failure', 'error']),
    context: z.string().max(200),
    description: z.string().default(''),
    url: HttpUrl.optional(),
  }),
  action('read_ci_run', onRun),
  action('read_ci_log', onRun),
  action('list_failed_runs', { ...listing, days: Days.default(7) }),
  action('list_pull_requests', {
    ...listing,
    idle_days: Days.optional(),
    target_branch: BranchName.optional(),
    branch_prefix: z.string().optional(),
  }),
  action('list_files', { ...onRef, paths: z.string().max(10_000) }),
  action('read_changes', { ...onRef, since_tag: z.string().max(200).optional() }),
  action('notify', {
    url: HttpUrl,
    format: z.enum(['slack', 'json']).default('slack'),
    text: z.string().default(''),
    data: z.unknown().optional(),
  }),
] as const;
