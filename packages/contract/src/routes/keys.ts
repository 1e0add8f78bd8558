import { z } from 'zod';
import { Message, Name, Secret, requestObject } from '../fields.ts';
import type { Route } from './route.ts';

export const ModelProvider = z.enum(['anthropic', 'openai']);
export type ModelProvider = z.infer<typeof ModelProvider>;

export const KeyProvider = z.enum(['github', 'gitlab', 'sentry', ...ModelProvider.options]);
export type KeyProvider = z.infer<typeof KeyProvider>;

const Key = z.object({
  name: Name,
  provider: KeyProvider,
  scope: z.string(),
  forge: z.string().optional(),
});

export const keyRoutes = {
  createKey: {
    method: 'post',
    path: '/api/v1/keys',
    summary: 'Store a token',
    access: 'write',
    body: requestObject({
      name: Name,
      provider: KeyProvider,
      token: Secret,
      scope: z.string().max(500).default('').describe('A note for people; it is not enforced'),
      forge: Name.optional().describe(
        "The forge it belongs to; else the one of the provider's name",
      ),
    }),
    answers: { 201: z.object({ name: Name, provider: KeyProvider, message: z.string() }) },
  },
  listKeys: {
    method: 'get',
    path: '/api/v1/keys',
    summary: 'List stored keys, without their tokens',
    access: 'read',
    answers: { 200: z.object({ keys: z.array(Key) }) },
  },
  deleteKey: {
    method: 'delete',
    path: '/api/v1/keys/:name',
    summary: 'Delete a stored key',
    access: 'write',
    params: z.object({ name: Name }),
    answers: { 200: Message },
  },
} as const satisfies Record<string, Route>;
