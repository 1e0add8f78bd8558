import type { ConfigField, Tool, ToolDefinition } from '@codeforge/contract';

function secret(name: string, variable: string, description: string): ConfigField {
  return { name, description, type: 'secret', env_var: variable, sensitive: true };
}

const DEFINITIONS: Omit<ToolDefinition, 'type'>[] = [
  {
    name: 'sentry',
    description: 'Sentry error tracking — search issues, get stack traces, resolve errors',
    mcp_package: '@sentry/mcp-server',
    mcp_command: 'npx',
    required_config: [secret('auth_token', 'SENTRY_AUTH_TOKEN', 'Sentry authentication token')],
    capabilities: ['error-tracking', 'issues'],
    allow_hosts: ['sentry.io', '*.sentry.io'],
  },
  {
    name: 'jira',
    description: 'Jira — search, read and update issues',
    mcp_package: 'mcp-atlassian',
    mcp_command: 'uvx',
    required_config: [
      { name: 'url', description: "The Jira site's URL", type: 'url', env_var: 'JIRA_URL' },
      { name: 'username', description: 'Jira user', type: 'string', env_var: 'JIRA_USERNAME' },
      secret('api_token', 'JIRA_API_TOKEN', 'Jira API token'),
    ],
    capabilities: ['issues', 'project-management'],
  },
  {
    name: 'git',
    description: "Git — read the checkout's history, diffs and blame",
    mcp_package: '@cyanheads/git-mcp-server',
    mcp_command: 'npx',
    capabilities: ['git'],
  },
  {
    name: 'github',
    description: 'GitHub — issues, pull requests and code search',
    mcp_package: '@modelcontextprotocol/server-github',
    mcp_command: 'npx',
    required_config: [secret('token', 'GITHUB_PERSONAL_ACCESS_TOKEN', 'GitHub access token')],
    capabilities: ['issues', 'pull-requests', 'code-search'],
    allow_hosts: ['api.github.com'],
  },
  {
    name: 'playwright',
    description: 'Playwright — drive a browser',
    mcp_package: '@playwright/mcp',
    mcp_command: 'npx',
    optional_config: [
      { name: 'url', description: 'A site that the browser may visit', type: 'url' },
    ],
    capabilities: ['browser', 'testing'],
    allow_hosts: ['cdn.playwright.dev', 'playwright.download.prss.microsoft.com'],
  },
];

export const BUILT_IN_TOOLS: Tool[] = DEFINITIONS.map((definition) => ({
  ...definition,
  type: 'mcp',
  builtin: true,
  created_at: '2026-02-25T00:00:00Z',
}));

/** Our API names one variable, but Sentry's MCP server reads another, so both are set. */
export const VARIABLE_ALIASES: ReadonlyMap<string, string> = new Map([
  ['SENTRY_AUTH_TOKEN', 'SENTRY_ACCESS_TOKEN'],
]);

export function findBuiltInTool(name: string): Tool | undefined {
  return BUILT_IN_TOOLS.find((tool) => tool.name === name);
}
