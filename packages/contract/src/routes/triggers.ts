import { z } from 'zod';
import { Message, Name, Named, Timestamp, commaList, requestObject } from '../fields.ts';
import { ParameterValues } from '../workflow.ts';
import type { Route } from './route.ts';

const fields = {
  name: Name,
  event: z.enum([
    'issue_opened',
    'issue_labeled',
    'issue_assigned',
    'mention',
    'ci_failed',
    'deployment_finished',
  ]),
  workflow: Name,
  repositories: z.array(z.string().max(2048)).max(200).optional().describe('URLs; unset, any'),
  labels: z.array(z.string().max(255)).max(50).optional().describe('Any of these; unset, any'),
};

export const TriggerDefinition = z.object({
  ...fields,
  params: z.record(z.string(), z.string()),
  require_write_access: z.boolean(),
});
export type TriggerDefinition = z.infer<typeof TriggerDefinition>;

export const TriggerRequest = requestObject({
  ...fields,
  repositories: commaList(fields.repositories.unwrap()).optional().describe('URLs; unset, any'),
  labels: commaList(fields.labels.unwrap()).optional().describe('Any of these; unset, any'),
  params: ParameterValues.default({}).describe('Templates that may read `.Event`'),
  require_write_access: z.boolean().default(true).describe('Of whoever caused the event'),
});
export type TriggerRequest = z.infer<typeof TriggerRequest>;

const Trigger = TriggerDefinition.extend({ created_at: Timestamp });

export const triggerRoutes = {
  createTrigger: {
    method: 'post',
    path: '/api/v1/triggers',
    summary: "Start a workflow on a forge's event",
    access: 'write',
    body: TriggerRequest,
    takesYaml: true,
    answers: { 201: z.object({ name: Name, message: z.string() }) },
  },
  listTriggers: {
    method: 'get',
    path: '/api/v1/triggers',
    summary: 'List triggers',
    access: 'read',
    answers: { 200: z.object({ triggers: z.array(Trigger) }) },
  },
  deleteTrigger: {
    method: 'delete',
    path: '/api/v1/triggers/:name',
    summary: 'Delete a trigger',
    access: 'write',
    params: Named,
    answers: { 200: Message },
  },
} as const satisfies Record<string, Route>;
