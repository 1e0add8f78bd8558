/** Stands for a name that no earlier request has used. */
export const NEW_NAME = 'new-name';

/** Gives a full and valid body for each route that takes one. Every URL in them is on `origin`. */
export function listValidBodies(origin) {
  const name = NEW_NAME;
  const repo = { repo_url: `${origin}/acme/app`, provider_key: 'github' };
  const limits = { timeout_seconds: 60, max_turns: 5, max_tokens: 1000, max_budget_usd: 1.5 };
  const agent = { ...limits, cli: 'codex', ai_model: 'o3', instructions: 'Be brief' };
  const verify = { setup: ['true'], commands: ['make'], protect: ['test/'], max_repairs: 1 };
  const server = { name, command: 'uvx', args: ['a'], env: { A: 'b' }, allow_hosts: ['a.example'] };
  const webServer = { name: 'web', url: `${origin}/mcp`, headers: { 'x-key': 'made-up' } };
  const task = {
    ...repo,
    prompt: 'Go',
    callback_url: `${origin}/done`,
    metadata: { id: 'a' },
    config: {
      ...agent,
      source_branch: 'main',
      verify,
      output_schema: { type: 'object', properties: { a: { type: 'string', pattern: '^a' } } },
      mcp_servers: [webServer],
      extra_repos: [{ repo_url: `${origin}/acme/lib`, name: 'lib' }],
    },
  };
  const fetch = { url: `${origin}/{{.Params.title}}`, outputs: { id: '$.id' } };
  const command = { name: 'c', type: 'command', config: { ...repo, run: 'make', verify } };
  const workflow = {
    name,
    description: 'A workflow',
    parameters: [{ name: 'title', default: 'a', description: 'A title' }],
    steps: [
      { name: 'a', type: 'fetch', if: '.Params.title', config: fetch },
      { name: 'b', type: 'for_each', config: { items: ['a'], steps: [command] } },
    ],
  };
  const times = { cron: '0 0 1 1 *', timezone: 'Europe/Prague', paused: false };
  const team = {
    monthly_budget_usd: 5,
    max_concurrent_tasks: 2,
    callback_secret: 'made-up',
    webhooks: { github: { secret: 'made-up', key_name: 'github' } },
  };
  const field = { name: 'key', description: 'A key', type: 'secret', env_var: 'KEY' };
  return {
    createTask: task,
    instructTask: { prompt: 'More' },
    retryTask: { prompt: 'More', config: limits },
    retryTasks: { error_code: 'canceled', since: '2020-01-01T00:00:00Z', limit: 1, config: limits },
    reviewTask: { cli: 'codex', model: 'o3' },
    createPullRequest: { title: 'A title', description: 'A text', target_branch: 'main' },
    postReview: { pr_number: 1 },
    createWorkflow: workflow,
    replaceWorkflow: { ...workflow, name: 'target' },
    runWorkflow: { params: { title: 'b' }, max_budget_usd: 2 },
    retryRun: { max_budget_usd: 2 },
    createSchedule: { name, ...times, task, continue: false },
    changeSchedule: { ...times, workflow: 'used', params: { title: 'b' } },
    createTrigger: {
      name,
      event: 'issue_labeled',
      workflow: 'used',
      repositories: [repo.repo_url],
      labels: ['bug'],
      params: { title: '{{.Event.title}}' },
    },
    createBacklog: { name, ...repo, repo_url: `${origin}/acme/${name}`, branch: 'main' },
    createKey: { name, provider: 'github', token: 'made-up', scope: 'acme', forge: 'github' },
    createMcpServer: server,
    createTool: { name, description: 'A tool', mcp_url: webServer.url, required_config: [field] },
    createProfile: { name, description: 'A profile', ...agent, mcp_servers: [server] },
    createTeam: { name, ...team },
    changeTeam: team,
    createToken: { name, scopes: ['read'] },
  };
}
