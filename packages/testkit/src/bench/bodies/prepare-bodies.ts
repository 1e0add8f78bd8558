import { routes, type Route } from '@codeforge/contract';
import { request } from 'undici';
import { WEBHOOK_SECRET } from '../../forge/fake-forge.ts';
import type { BenchStack } from '../bench-stack.ts';
import type { CostlyBody } from './costly-body.ts';
import { listDocumentBodies } from './document-bodies.ts';
import { listFieldBodies } from './field-bodies.ts';
import { listReportBodies } from './report-bodies.ts';
import { NAME, createValidBody } from './valid-bodies.ts';
import { TRIGGERS, listWebhookBodies } from './webhook-bodies.ts';
import { listWorkBodies } from './work-bodies.ts';

/** Any other refusal means that the gateway failed, or turned the body away without reading it. */
const REFUSALS = new Set([400, 409, 413]);

export interface PreparedBodies {
  lists: Record<'documents' | 'fields' | 'webhooks' | 'reports', CostlyBody[]>;
  /** Sends a body to the gateway at `url`, and throws unless that was accepted or rightly refused. */
  send(url: string, body: CostlyBody): Promise<void>;
}

/** Creates what the routes' paths and the bodies refer to, and returns the id of a task. */
async function createTargets({ api }: BenchStack, repoUrl: string): Promise<string> {
  async function call(method: string, path: string, fields: object): Promise<void> {
    const { status, body } = await api.call(method, path, fields);
    if (status >= 300) throw new Error(`${path} answered ${JSON.stringify(body)}`);
  }
  const create = (route: Route, fields: object): Promise<void> =>
    call('POST', route.path, { ...createValidBody(route, repoUrl), ...fields });
  for (const route of [routes.createTeam, routes.createWorkflow, routes.createSchedule])
    await create(route, { name: NAME });
  for (const trigger of TRIGGERS) await create(routes.createTrigger, trigger);
  const webhooks = {
    github: { secret: WEBHOOK_SECRET, key_name: 'github' },
    gitlab: { secret: WEBHOOK_SECRET, key_name: 'gitlab' },
  };
  await call('PATCH', 'teams/default', { webhooks });
  return api.createTask(createValidBody(routes.createTask, repoUrl));
}

/** Lists costly bodies for every route of the contract that takes one. */
export async function prepareBodies(stack: BenchStack): Promise<PreparedBodies> {
  const repoUrls = {
    github: `${stack.github.url}/acme/app`,
    gitlab: `${stack.gitlab.url}/acme/app`,
  };
  const repoUrl = repoUrls.github;
  const taskId = await createTargets(stack, repoUrl);
  const all = Object.values<Route>(routes);
  const withBody = all.filter(({ body }) => body);

  async function send(url: string, costly: CostlyBody): Promise<void> {
    const { route, what, name = NAME, isValid } = costly;
    const values: Record<string, string> = { taskID: taskId, runID: taskId, team: 'default' };
    const path = route.path.replaceAll(/:(\w+)/g, (_, key: string) => values[key] ?? name);
    const { token } = route.access === 'admin' ? stack.api : stack.client;
    const { body, headers } = costly.build();
    const answer = await request(url + path, {
      method: route.method.toUpperCase(),
      headers: { ...headers, authorization: `Bearer ${token}` },
      body,
    });
    const [status, text] = [answer.statusCode, await answer.body.text()];
    const isRefused = status >= 300 || (route.access === 'signature' && text.includes('"skipped"'));
    if (isRefused && (isValid || !REFUSALS.has(status)))
      throw new Error(`${route.path} answered ${what} with ${status}: ${text.slice(0, 300)}`);
  }

  return {
    send,
    lists: {
      documents: [...withBody.flatMap(listDocumentBodies), ...listWorkBodies(repoUrl)],
      fields: withBody.flatMap((route) => listFieldBodies(route, repoUrl)),
      webhooks: all
        .filter(({ access }) => access === 'signature')
        .flatMap((route) => listWebhookBodies(route, repoUrls)),
      reports: listReportBodies(repoUrl),
    },
  };
}
