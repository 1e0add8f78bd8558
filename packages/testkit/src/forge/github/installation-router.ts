import express, { type Router } from 'express';
import { Refusal, type ForgeState } from '../forge-state.ts';
import { APP_BOT } from '../users.ts';
import { presentRepository } from './account-routes.ts';

/** An App's token that never expires. */
export const INSTALLATION_TOKEN = APP_BOT.token;

/** What GitHub answers otherwise to an installation than to a user. */
export function installationRouter(state: ForgeState): Router {
  return express
    .Router()
    .use(({ headers }, _, next) => {
      const token = headers.authorization?.replace(/^(token|bearer) /i, '');
      next(token === INSTALLATION_TOKEN ? undefined : 'router');
    })
    .get(['/api/v3/user', '/api/v3/user/repos'], () => {
      throw new Refusal(403, { message: 'Resource not accessible by integration' });
    })
    .get('/api/v3/installation/repositories', ({ query }, response) => {
      const { page = 1, per_page = 30, ...unknown } = query;
      for (const name of Object.keys(unknown)) {
        state.violations.push(`GET /installation/repositories: there is no parameter ${name}`);
      }
      const size = Math.min(Number(per_page), 100);
      const shown = [...state.repos.values()].slice((Number(page) - 1) * size, Number(page) * size);
      response.json({ total_count: state.repos.size, repositories: shown.map(presentRepository) });
    });
}
