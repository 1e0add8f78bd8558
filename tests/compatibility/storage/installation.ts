import { join } from 'node:path';
import {
  ADMIN_TOKEN,
  Api,
  ProductProcess,
  createStoreSettings,
  scratchDir,
  startReceiver,
  startWorld,
  type Receiver,
  type Settings,
  type World,
} from '@codeforge/testkit';

export const CALLBACK_SECRET = 'made-up-callback-secret';

/** Unlike a `Stack`, it begins with an empty database and no process, and can run any checkout. */
export interface Installation extends World {
  receiver: Receiver;
  databaseUrl: string;
  /** The address of each fake, as `127.0.0.1:PORT`. */
  hosts: Record<string, string>;
  run(command: string, settings?: Settings): ProductProcess;
  startGateway(): Promise<Api>;
}

export async function createInstallation(
  checkout: string,
  encryptionKey: string,
): Promise<Installation> {
  const { database } = await createStoreSettings('postgres');
  const [world, receiver] = await Promise.all([startWorld(), startReceiver()]);
  const { github, gitlab, model } = world;
  const processes: ProductProcess[] = [];

  function run(command: string, own?: Settings): ProductProcess {
    const settings = {
      ...world.settings,
      'server.auth_token': ADMIN_TOKEN,
      'encryption.key': encryptionKey,
      'database.url': database.url,
      'webhooks.hmac_secret': CALLBACK_SECRET,
      data_dir: scratchDir(command),
      ...own,
    };
    const started = new ProductProcess(command.split(' '), settings, {
      program: [process.execPath, join(checkout, 'apps/cli/src/main.ts')],
    });
    processes.push(started);
    return started;
  }

  const fakes = Object.entries({ github, gitlab, model, receiver });
  return {
    ...world,
    receiver,
    databaseUrl: database.url,
    hosts: Object.fromEntries(fakes.map(([name, { url }]) => [name, new URL(url).host])),
    run,
    startGateway: async () => new Api(await run('gateway').ready(), ADMIN_TOKEN),
    async close() {
      await Promise.all(processes.map((started) => started.stop()));
      await Promise.all([world.close(), receiver.close()]);
    },
  };
}
