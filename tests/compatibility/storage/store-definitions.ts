import { BOT, addToken, create, waitFor, type Api } from '@codeforge/testkit';
import { z } from 'zod';
import type { Installation } from './installation.ts';

/** Not the one in the settings, so a delivery is taken only if the team's sealed secret opens. */
export const TEAM_WEBHOOK_SECRET = 'made-up-team-webhook-secret';

// The address of a fake cannot be replaced inside a sealed value. So no step that is still to run,
// and no schedule or trigger that is to fire, may take one from its definition or its parameters.
const WORKFLOWS = [
  {
    name: 'two-tasks',
    parameters: [{ name: 'repo_url', required: true }],
    steps: [
      {
        name: 'first',
        type: 'task',
        config: { repo_url: '{{.Params.repo_url}}', provider_key: 'github', prompt: 'Step one' },
      },
      { name: 'second', type: 'task', config: { workspace_task_ref: 'first', prompt: 'Step two' } },
      { name: 'pr', type: 'action', config: { kind: 'create_pr', task_step_ref: 'second' } },
    ],
  },
  {
    name: 'greet',
    parameters: [{ name: 'who', required: true }],
    steps: [
      {
        name: 'greeting',
        type: 'action',
        config: { kind: 'set', values: { text: 'Hello, {{.Params.who}}' } },
      },
    ],
  },
];

/** Gives the tokens of the team `payments`. */
export async function storeTeams(admin: Api): Promise<{ writer: string; reader: string }> {
  await create(admin, 'teams', {
    name: 'payments',
    monthly_budget_usd: 50,
    max_concurrent_tasks: 2,
    webhooks: { gitlab: { secret: TEAM_WEBHOOK_SECRET, key_name: 'team-bot' } },
  });
  const writer = await addToken(admin, 'payments', { name: 'writer' });
  const reader = await addToken(admin, 'payments', { name: 'reader', scopes: ['read'] });
  await create(writer, 'keys', { name: 'team-bot', provider: 'gitlab', token: BOT.token });

  // This team runs no task, so nothing ever starts these servers.
  await create(admin, 'teams', { name: 'tooling' });
  const tooling = await addToken(admin, 'tooling', { name: 'main' });
  const server = { name: 'docs', command: 'docs-server', env: { DOCS_KEY: 'made-up-docs-key' } };
  await create(tooling, 'mcp/servers', server);
  await create(tooling, 'tools', {
    name: 'search',
    mcp_command: 'search-server',
    required_config: [{ name: 'key', type: 'secret', env_var: 'SEARCH_KEY' }],
  });
  return { writer: writer.token, reader: reader.token };
}

export async function storeDefinitions({ github }: Installation, api: Api): Promise<void> {
  await create(api, 'profiles', { name: 'terse', instructions: 'Answer in five words.' });
  for (const workflow of WORKFLOWS) await create(api, 'workflows', workflow);
  await create(api, 'triggers', {
    name: 'on-issue',
    event: 'issue_opened',
    workflow: 'greet',
    params: { who: '{{.Event.title}}' },
  });

  const settings = { tracker: { kind: 'github' }, polling: { interval_ms: 1000 } };
  const file = `---\n${JSON.stringify(settings)}\n---\nWork on {{ issue.title }}\n`;
  const repo_url = github.createRepo({ 'WORKFLOW.md': file }).webUrl;
  await create(api, 'backlogs', { name: 'issues', repo_url, provider_key: 'github' });
  const Polled = z.object({ polled_at: z.string() });
  await waitFor(
    'the backlog to be polled',
    async () => Polled.safeParse((await api.get('backlogs/issues')).body).success,
  );
}

/** It comes due in a minute, and so while the release is stopped, and then not for a year. */
export async function storeSchedule(api: Api): Promise<void> {
  const due = new Date(Date.now() + 60_000);
  const time = [due.getUTCSeconds(), due.getUTCMinutes(), due.getUTCHours()];
  const cron = [...time, due.getUTCDate(), due.getUTCMonth() + 1, '*'].join(' ');
  const params = { who: 'schedule' };
  await create(api, 'schedules', { name: 'yearly', cron, workflow: 'greet', params });
}
