import { z } from 'zod';
import { Environment, EnvironmentRequest } from '../environment.ts';
import { Message, Name, Named, Timestamp, requestObject } from '../fields.ts';
import { AgentSettings, TaskConfig, ToolRequests } from '../task-request.ts';
import type { Route } from './route.ts';

const about = { name: Name, description: z.string().max(2000).optional() };

/** A named preset of a task's settings, with its secrets masked. */
export const Profile = z.object({
  ...about,
  ...AgentSettings.shape,
  ...TaskConfig.pick({ mcp_servers: true, tools: true }).shape,
  environment: Environment.optional(),
  builtin: z.boolean(),
  created_at: Timestamp.optional(),
});
export type Profile = z.infer<typeof Profile>;

export const ProfileRequest = requestObject({
  ...about,
  ...AgentSettings.shape,
  environment: EnvironmentRequest.optional(),
  ...ToolRequests.shape,
});
export type ProfileRequest = z.infer<typeof ProfileRequest>;

export const profileRoutes = {
  createProfile: {
    method: 'post',
    path: '/api/v1/profiles',
    summary: 'Store a named preset of task settings',
    access: 'write',
    body: ProfileRequest,
    answers: { 201: Profile },
  },
  listProfiles: {
    method: 'get',
    path: '/api/v1/profiles',
    summary: 'List built-in and stored profiles',
    access: 'read',
    answers: { 200: z.object({ profiles: z.array(Profile) }) },
  },
  getProfile: {
    method: 'get',
    path: '/api/v1/profiles/:name',
    summary: 'Get a profile, with its secrets masked',
    access: 'read',
    params: Named,
    answers: { 200: Profile },
  },
  deleteProfile: {
    method: 'delete',
    path: '/api/v1/profiles/:name',
    summary: 'Delete a stored profile',
    access: 'write',
    params: Named,
    answers: { 200: Message },
  },
} as const satisfies Record<string, Route>;
