import { KeyProvider } from '@codeforge/contract';
import { Option, type Command } from 'commander';
import { EXIT } from '../exit-codes.ts';
import { hint, plain, print, printTable } from '../terminal/print.ts';
import { readSecret, readText } from '../terminal/read-input.ts';
import type { ServerOptions } from './connect-client.ts';
import { addServerCommand, printListHint, openSession, parseCount } from './server-command.ts';
import { printFacts } from './show-task.ts';

interface AddOptions extends ServerOptions {
  provider: KeyProvider;
  forge?: string;
  appId?: number;
  installationId?: number;
  host?: string;
  pathPrefix?: string;
  username?: string;
  allowHttp?: boolean;
}

async function add(name: string, options: AddOptions): Promise<void> {
  const { client, printResult } = await openSession(options);
  const { provider, forge, appId: app_id, installationId: installation_id } = options;
  const isPrivateKey = app_id || provider === 'signing';
  if (isPrivateKey && process.stdin.isTTY) hint('Paste the private key, then press Ctrl-D.');
  const secret = isPrivateKey
    ? { private_key: await readText('-') }
    : options.username
      ? { password: await readSecret('Password: ') }
      : { token: await readSecret('Token: ') };
  const { host, pathPrefix: path_prefix, username, allowHttp: allow_http } = options;
  const registry = { host, path_prefix, username, allow_http };
  const body = { name, provider, forge, app_id, installation_id, ...registry, ...secret };
  printResult(await client.createKey({ body }), (key) => {
    print(`Stored ${key.name}`);
    hint(key.warning ? plain(key.warning) : `\`codeforge keys verify ${key.name}\` tries it.`);
  });
}

async function list(options: ServerOptions): Promise<void> {
  const { client, printResult } = await openSession(options);
  printResult(await client.listKeys(), ({ keys }) => {
    const hasHosts = keys.some(({ host }) => host);
    const rows = keys.map((key) => [
      key.name,
      key.provider,
      key.app_id ? `App ${key.app_id}` : key.provider === 'signing' ? 'SSH key' : 'token',
      key.forge,
      ...(hasHosts ? [key.host && key.host + (key.path_prefix ?? '')] : []),
    ]);
    const heads = ['NAME', 'PROVIDER', 'KIND', 'FORGE', ...(hasHosts ? ['HOST'] : [])];
    if (rows.length > 0) printTable(heads, rows);
    printListHint(
      rows.length,
      undefined,
      'No key is stored. Add one with `codeforge keys add NAME --provider github`.',
    );
  });
}

async function verify(name: string, options: ServerOptions): Promise<void> {
  const { client, printResult } = await openSession(options);
  const key = await client.verifyKey({ params: { name } });
  printResult(key, () =>
    printFacts(
      key.valid
        ? { Valid: 'yes', User: key.username, Scopes: key.scopes }
        : { Valid: 'no', Error: key.error },
    ),
  );
  if (!key.valid) process.exitCode = EXIT.badResult;
}

async function remove(name: string, options: ServerOptions): Promise<void> {
  const { client, printResult } = await openSession(options);
  printResult(await client.deleteKey({ params: { name } }), () => print(`Removed ${plain(name)}`));
}

export function addKeyCommands(program: Command): void {
  const keys = program
    .command('keys')
    .description('store and check tokens for forges, models and registries');
  addServerCommand(keys, 'list', 'list stored keys').action(list);
  addServerCommand(
    keys,
    'add <name>',
    'store a token, which is asked for or read from standard input',
  )
    .addOption(
      new Option('--provider <name>', 'whose it is')
        .choices(KeyProvider.options)
        .makeOptionMandatory(),
    )
    .option('--forge <name>', "the forge it belongs to; unset, the one of the provider's name")
    .option('--app-id <number>', 'for a GitHub App, whose private key is then read', parseCount)
    .option('--installation-id <number>', "unset, each repository's own", parseCount)
    .option('--host <host>', "a registry's host, with its port unless that is 443")
    .option('--path-prefix <path>', 'send a registry key only to paths under this')
    .option('--username <name>', 'for a registry, whose password is then read')
    .option('--allow-http', 'also send a registry key over plain HTTP')
    .action(add);
  addServerCommand(keys, 'verify <name>', "ask a key's provider whether it takes it").action(
    verify,
  );
  addServerCommand(keys, 'remove <name>', 'delete a stored key').action(remove);
}
