import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'smol-toml';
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
import { openAiApi } from '../proxy/openai-api.ts';
import { CODEX_EDIT_TOOLS } from './edit-tools.ts';
import { disableMentionedSkills } from './mentioned-skills.ts';
import { TRUST_HOOKS, createCodexReader } from './read-codex-event.ts';
import { toStrictSchema } from './strict-schema.ts';

const TOKEN_VARIABLE = 'CODEX_API_KEY';
const SCHEMA_FILE = 'output-schema.json';

/** Tool calls are approved in advance, because nobody can approve them during a run. */
const MCP_OPTIONS = {
  default_tools_approval_mode: 'approve',
  startup_timeout_sec: MCP_STARTUP_SECONDS,
};

function configure(
  { effort, prompt }: AgentRequest,
  { proxyUrl, mcpLinks }: CliEnvironment,
): string {
  const servers = Object.entries(mcpLinks).map(([name, link]) => [
    name,
    { ...link, ...MCP_OPTIONS },
  ]);
  return stringify({
    model_provider: 'proxy',
    ...(effort && { model_reasoning_effort: effort }),
    approval_policy: 'never',
    check_for_update_on_startup: false,
    web_search: 'disabled',
    // The checkout's AGENTS.md and skills may be a stranger's, or links that lead out of the tree.
    project_doc_max_bytes: 0,
    skills: { include_instructions: false, config: disableMentionedSkills(prompt) },
    analytics: { enabled: false },
    feedback: { enabled: false },
    // A login shell would read profiles, which replace the `PATH` that the CLI was given.
    allow_login_shell: false,
    // The default excludes would drop a project's own variables, such as `TEST_API_KEY`.
    shell_environment_policy: {
      inherit: 'all',
      ignore_default_excludes: true,
      exclude: [TOKEN_VARIABLE],
    },
    features: {
      plugins: false,
      apps: false,
      unbounded_connection_retries: false,
      // A snapshot records the login shell, which is not used.
      shell_snapshot: false,
    },
    mcp_servers: Object.fromEntries(servers),
    // Without this, the first turn begins without the tools of a server that is slow to start.
    mcp_optional_startup_grace_ms: MCP_STARTUP_SECONDS * 1000,
    model_providers: {
      proxy: {
        name: 'proxy',
        base_url: `${proxyUrl}/v1`,
        wire_api: 'responses',
        env_key: TOKEN_VARIABLE,
        request_max_retries: 1,
        stream_max_retries: 2,
        stream_idle_timeout_ms: MODEL_TIMEOUT_MS,
      },
    },
  });
}

/**
 * In our sandbox the mounts limit writes, and Codex's sandbox would only stop the agent from
 * committing.
 */
function sandboxMode({ access }: AgentRequest, { isConfined }: CliEnvironment): string {
  if (access === 'read') return 'read-only';
  return isConfined ? 'danger-full-access' : 'workspace-write';
}

function invoke(request: AgentRequest, environment: CliEnvironment): Invocation {
  const { model, outputSchema } = request;
  const { cwd, home, token, otherFolders, memoryDir } = environment;
  const { hooks, files } = configureHooks(environment, CODEX_EDIT_TOOLS) ?? {};
  return {
    args: [
      'exec',
      '--json',
      '--strict-config',
      '--ignore-rules',
      // Only the hooks in CODEX_HOME run: Codex loads none from a project that it does not trust.
      ...(hooks ? [TRUST_HOOKS] : []),
      ...flag('--sandbox', sandboxMode(request, environment)),
      ...flag('--cd', cwd),
      ...otherFolders.flatMap(({ path, isWritable }) =>
        isWritable ? flag('--add-dir', path) : [],
      ),
      ...flag('--model', model),
      ...flag('--output-schema', outputSchema && join(home, SCHEMA_FILE)),
      ...flag('resume', request.resumeId),
      '-',
    ],
    input: request.prompt,
    env: {
      CODEX_HOME: join(home, '.codex'),
      [TOKEN_VARIABLE]: token,
      // Codex creates several databases at each start, and syncs each to disk. Resuming needs none of them.
      ...(memoryDir && request.access === 'read' && { CODEX_SQLITE_HOME: memoryDir }),
    },
    files: {
      ...files,
      ...(hooks && { '.codex/hooks.json': JSON.stringify({ hooks }) }),
      '.codex/config.toml': configure(request, environment),
      ...(outputSchema && { [SCHEMA_FILE]: JSON.stringify(toStrictSchema(outputSchema)) }),
    },
  };
}

export const codex: Adapter = {
  name: 'codex',
  api: openAiApi,
  takesOpenSchemas: false,
  builtInSandbox: { probeArgs: ['sandbox', '--', 'git', '--version'] },
  getPinned() {
    const vendor = join(platformPackageDir('@openai/codex'), 'vendor');
    const root = join(vendor, readdirSync(vendor)[0] ?? '');
    return { root, path: join(root, 'bin/codex') };
  },
  conversationFile: /^\.codex\/sessions\/[\d/]+\/rollout-[\dT-]+-([0-9a-f-]{36})\.jsonl$/,
  invoke,
  createReader: createCodexReader,
};
