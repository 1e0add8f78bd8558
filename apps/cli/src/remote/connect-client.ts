import { HttpUrl } from '@codeforge/contract';
import { createClient, type Client, type ClientOptions } from '@codeforge/contract/client';
import { CodeForgeError, loadOwnConfig } from '@codeforge/runtime/basics';
import { Option, type Command } from 'commander';
import {
  UNREAD_SETTINGS,
  workingDirectory,
  hasUnreadSettings,
} from '../local/working-directory.ts';
import { findSecretFile, tokenFileIn } from '../services/data-dir.ts';
import { hint } from '../terminal/print.ts';

export interface ServerOptions {
  url?: string;
  team?: string;
  json?: boolean;
}

/** There is no flag for the token, because every user of the host can see a command line. */
export function withServerOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--url <url>', 'the server; unset, the one that `serve` starts here').env(
        'CODEFORGE_URL',
      ),
    )
    .addOption(
      new Option('--team <name>', 'the team that the admin acts as').env('CODEFORGE_TEAM'),
    );
}

/** The local server's token is never sent to another server. */
async function findServer({
  url: given,
}: ServerOptions): Promise<Pick<ClientOptions, 'url' | 'token'>> {
  const url = given?.trim().replace(/(\/api\/v1)?\/*$/, '');
  const token = process.env.CODEFORGE_TOKEN?.trim();
  if (url && !HttpUrl.safeParse(url).success)
    throw new CodeForgeError(
      'invalid_input',
      `"${url}" is not a URL such as https://codeforge.example.com`,
    );
  if (url && token) return { url, token };
  if (url) throw new CodeForgeError('unauthorized', `set CODEFORGE_TOKEN to a token for ${url}`);

  if (hasUnreadSettings(workingDirectory()))
    hint(`${UNREAD_SETTINGS.detail}; ${UNREAD_SETTINGS.remedy}`);
  const { server, data_dir } = loadOwnConfig(process.env, workingDirectory()).config;
  const local = token || (server.auth_token ?? (await findSecretFile(tokenFileIn(data_dir))));
  if (!local)
    throw new CodeForgeError(
      'unauthorized',
      'no server is known; start one with `codeforge serve`, or set CODEFORGE_URL and CODEFORGE_TOKEN',
    );
  const host = ['0.0.0.0', '::'].includes(server.host) ? '127.0.0.1' : server.host;
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${server.port}`, token: local };
}

export async function connectClient(options: ServerOptions): Promise<Client> {
  return createClient({ ...(await findServer(options)), team: options.team || undefined });
}
