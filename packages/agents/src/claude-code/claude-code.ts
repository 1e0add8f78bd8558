import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  MCP_STARTUP_SECONDS,
  MODEL_TIMEOUT_MS,
  type Adapter,
  type AgentRequest,
  type Invocation,
  type CliEnvironment,
} from '../adapter.ts';
import { configureHooks } from '../edit-checks/configure-hooks.ts';
import { flag } from '../flag.ts';
import { platformPackageDir } from '../platform-package.ts';
import { anthropicApi } from '../proxy/anthropic-api.ts';
import { CLAUDE_EDIT_TOOLS } from './edit-tools.ts';
import { createClaudeReader } from './read-claude-event.ts';

const HEADLESS = [
  '-p',
  '--output-format',
  'stream-json',
  '--verbose',
  '--permission-mode',
  'dontAsk',
];

/** Without these a checkout could run hooks, start MCP servers and redirect the model's requests. */
const IGNORE_THE_CHECKOUT = [
  '--restricted',
  '--setting-sources',
  '',
  '--strict-mcp-config',
  '--disable-slash-commands',
];

const TOOLS = {
  read: { offered: 'Read,Grep,Glob', allowed: [] },
  write: { offered: 'Read,Grep,Glob,Edit,Write,Bash', allowed: ['Edit(./**)', 'Bash'] },
};

const MCP_FILE = 'mcp.json';

const ENV = {
  CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
  CLAUDE_CODE_DISABLE_ATTACHMENTS: '1',
  // The CLI speaks only plain HTTP, to the worker, so it need not read the system's certificates.
  CLAUDE_CODE_CERT_STORE: 'bundled',
  DISABLE_AUTOUPDATER: '1',
  DISABLE_ERROR_REPORTING: '1',
  DISABLE_TELEMETRY: '1',
  // The proxy waits out the model's trouble, so these retries are only for the proxy's own refusals.
  CLAUDE_CODE_MAX_RETRIES: '4',
  API_TIMEOUT_MS: String(MODEL_TIMEOUT_MS),
  // Each of these three would cut a request after five minutes of silence.
  API_FORCE_IDLE_TIMEOUT: '0',
  CLAUDE_ENABLE_BYTE_WATCHDOG: '0',
  CLAUDE_ENABLE_STREAM_WATCHDOG: '0',
  MCP_TIMEOUT: String(MCP_STARTUP_SECONDS * 1000),
};

function configureMcp({ mcpLinks }: CliEnvironment): string {
  const servers = Object.entries(mcpLinks).map(([name, link]) => [
    name,
    { type: 'url' in link ? 'http' : 'stdio', ...link },
  ]);
  return JSON.stringify({ mcpServers: Object.fromEntries(servers) });
}

function invoke(request: AgentRequest, environment: CliEnvironment): Invocation {
  const { home, proxyUrl, token, isConfined, mcpLinks, otherFolders } = environment;
  const { offered, allowed } = TOOLS[request.access];
  const servers = Object.keys(mcpLinks).map((name) => `mcp__${name}`);
  // In a rule, an absolute path begins with two slashes.
  const edits = otherFolders.flatMap(({ path, isWritable }) =>
    isWritable ? `Edit(/${path}/**)` : [],
  );
  const hasServers = servers.length > 0;
  const { hooks, files } = configureHooks(environment, CLAUDE_EDIT_TOOLS) ?? {};
  // These settings hold although `--restricted` shuts out every settings file.
  const settings = { hooks, ...(!isConfined && { sandbox: { enabled: true } }) };
  return {
    args: [
      ...HEADLESS,
      ...IGNORE_THE_CHECKOUT,
      ...flag('--tools', offered),
      ...flag('--allowedTools', [...allowed, ...edits, ...servers].join(',') || undefined),
      ...otherFolders.flatMap(({ path }) => flag('--add-dir', path)),
      ...flag('--mcp-config', hasServers ? join(home, MCP_FILE) : undefined),
      ...flag('--settings', hooks || !isConfined ? JSON.stringify(settings) : undefined),
      ...flag('--model', request.model),
      ...flag('--effort', request.effort),
      ...flag('--resume', request.resumeId),
      ...flag('--json-schema', request.outputSchema && JSON.stringify(request.outputSchema)),
    ],
    // Claude Code would read "/login returns 500" as a slash command, and never ask the model.
    input: request.prompt.replace(/^\s*\//, 'Request: /'),
    env: {
      ...ENV,
      ...(request.isOutputTriedOnce && { MAX_STRUCTURED_OUTPUT_RETRIES: '1' }),
      // `HOME` may be the home of a prepared environment, which is not the CLI's own.
      CLAUDE_CONFIG_DIR: join(home, '.claude'),
      ANTHROPIC_BASE_URL: proxyUrl,
      ANTHROPIC_API_KEY: token,
    },
    files: { ...files, ...(hasServers && { [MCP_FILE]: configureMcp(environment) }) },
  };
}

export const claudeCode: Adapter = {
  name: 'claude-code',
  api: anthropicApi,
  takesOpenSchemas: true,
  getPinned() {
    const libc = existsSync('/etc/alpine-release') ? '-musl' : '';
    const root = platformPackageDir('@anthropic-ai/claude-code', libc);
    return { root, path: join(root, 'claude') };
  },
  conversationFile: /^\.claude\/projects\/[\w-]+\/([0-9a-f-]{36})\.jsonl$/,
  invoke,
  createReader: createClaudeReader,
};
