import { z } from 'zod';
import { Message, Name, Secret, requestObject } from '../fields.ts';
import { ForgeType } from '../forge-type.ts';
import { Registry, registryFields } from '../registry.ts';
import type { Route } from './route.ts';

export const ModelProvider = z.enum(['anthropic', 'openai']);
export type ModelProvider = z.infer<typeof ModelProvider>;

export const KeyProvider = z.enum([
  ...ForgeType.options,
  'sentry',
  'linear',
  'signing',
  ...ModelProvider.options,
  'registry',
]);
export type KeyProvider = z.infer<typeof KeyProvider>;

/**
 * The credentials of a GitHub App. If `installationId` is unset, each repository's installation is
 * looked up.
 */
export const GitHubApp = z.object({
  appId: z.int(),
  privateKey: z.string(),
  installationId: z.int().optional(),
});
export type GitHubApp = z.infer<typeof GitHubApp>;

const Key = z.object({
  name: Name,
  provider: KeyProvider,
  scope: z.string(),
  forge: z.string().optional(),
  app_id: z.int().optional(),
  installation_id: z.int().optional(),
  ...Registry.partial().shape,
});

/** Scripts often pass an id as a string, so both forms are accepted. */
const GitHubId = z.union(
  [
    z.int().min(1),
    z
      .string()
      .regex(/^[1-9]\d{0,14}$/)
      .transform(Number),
  ],
  'must be the number that GitHub shows',
);

export const keyRoutes = {
  createKey: {
    method: 'post',
    path: '/api/v1/keys',
    summary: 'Store a token, or the private key of a GitHub App',
    access: 'write',
    body: requestObject({
      name: Name,
      provider: KeyProvider,
      token: Secret.optional().describe('Required, unless the key has a `private_key`'),
      app_id: GitHubId.optional().describe('With `private_key`, in place of `token`'),
      private_key: z
        .string()
        .max(16_384)
        .optional()
        .describe("The App's PEM file, or the SSH key of a `signing` key"),
      installation_id: GitHubId.optional().describe("Else each repository's own is looked up"),
      scope: z.string().max(500).default('').describe('A note for people; it is not enforced'),
      forge: Name.optional().describe(
        "The forge it belongs to; else the one of the provider's name",
      ),
      ...registryFields,
    }),
    answers: {
      201: z.object({
        name: Name,
        provider: KeyProvider,
        message: z.string(),
        warning: z.string().optional().describe('Why the key cannot be used yet'),
      }),
    },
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
