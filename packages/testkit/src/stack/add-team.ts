import { z } from 'zod';
import type { Api } from './api.ts';

/** Creates a token for the team, and returns a client that uses it. */
export async function addToken(admin: Api, team: string, request: object): Promise<Api> {
  const { body } = await admin.post(`teams/${team}/tokens`, request);
  return admin.withToken(z.object({ token: z.string() }).parse(body).token);
}

/** Creates a team with one token, named `main`, that has every scope. */
export async function addTeam(admin: Api, name: string, settings: object = {}): Promise<Api> {
  const { status, body } = await admin.post('teams', { name, ...settings });
  if (status !== 201) throw new Error(`the team was refused: ${JSON.stringify(body)}`);
  return addToken(admin, name, { name: 'main' });
}
