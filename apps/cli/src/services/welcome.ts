import { CliName } from '@codeforge/contract';
import { cliSettings, type Config } from '@codeforge/runtime';

const FIRST_TASK = {
  repo_url: 'https://github.com/octocat/Hello-World',
  prompt: 'Add a short CONTRIBUTING.md',
};

function shellQuote(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/**
 * Returns the message that `serve` prints once it is up. The message says where the token is, but
 * never contains it.
 */
export function welcome(
  { cli, data_dir }: Config,
  url: string,
  tokenFile: string | undefined,
): string {
  const keyed = CliName.options.filter((name) => cliSettings({ cli }, name).api_key);
  const isDefaultUsable = keyed.length === 0 || keyed.includes(cli.default);
  const task = isDefaultUsable ? FIRST_TASK : { ...FIRST_TASK, config: { cli: keyed[0] } };
  const token = tokenFile ? `$(cat ${shellQuote(tokenFile)})` : '$CODEFORGE_SERVER__AUTH_TOKEN';
  const keys =
    keyed.length > 0
      ? `set for ${keyed.join(' and ')}`
      : 'none; set ANTHROPIC_API_KEY or OPENAI_API_KEY and start again';
  return `
CodeForge is running at ${url}

  Console     ${url}/console
  Token       ${tokenFile ? `in ${tokenFile}` : 'as you set it in server.auth_token'}
  Data        in ${data_dir}
  Model keys  ${keys}

Start a first task:

  curl ${url}/api/v1/tasks \\
    -H "Authorization: Bearer ${token}" \\
    -d '${JSON.stringify(task)}'

Follow it at /api/v1/tasks/ID/stream. Ctrl-C stops the server.
`;
}
