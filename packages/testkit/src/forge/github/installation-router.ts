import express, { type Request, type Router } from 'express';
import { Refusal, type ForgeState } from '../forge-state.ts';
import { APP_BOT, type FakeUser } from '../users.ts';
import { presentRepository } from './account-routes.ts';

/** An App's token that never expires. */
export const INSTALLATION_TOKEN = APP_BOT.token;

/** Serves the routes where GitHub responds differently to an installation than to a user. */
export function installationRouter(state: ForgeState): Router {
  const findUser = ({ headers }: Request): FakeUser | undefined =>
    state.app.findUser(headers.authorization?.replace(/^(token|bearer) /i, ''));

  return express
    .Router()
    .use((request, _, next) => next(findUser(request)?.id === APP_BOT.id ? undefined : 'router'))
    .get(['/api/v3/user', '/api/v3/user/repos'], () => {
      throw new Refusal(403, { message: 'Resource not accessible by integration' });
    })
    .get('/api/v3/installation/repositories', (request, response) => {
      const { page = 1, per_page = 30, ...unknown } = request.query;
      for (const name of Object.keys(unknown)) {
        state.violations.push(`GET /installation/repositories: there is no parameter ${name}`);
      }
      const size = Math.min(Number(per_page), 100);
      const reached = [...state.repos.values()].filter((repo) =>
        repo.isVisibleTo(findUser(request)),
      );
      const shown = reached.slice((Number(page) - 1) * size, Number(page) * size);
      response.json({ total_count: reached.length, repositories: shown.map(presentRepository) });
    });
}
