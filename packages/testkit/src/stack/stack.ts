import type { StoreSettings } from '@codeforge/store';
import { scratchDir } from '../scratch.ts';
import { createStoreSettings, type QueueBackend } from '../servers/shared-servers.ts';
import { Api } from './api.ts';
import { ProductProcess, type LaunchOptions, type Settings } from './product-process.ts';
import { startWorld, type World } from './world.ts';

export const ADMIN_TOKEN = 'made-up-admin-token';

export interface StackOptions {
  queue?: QueueBackend;
  /** How many workers to start with. */
  workers?: number;
  settings?: Settings;
}

/** Gateways and workers as separate processes, on a database of their own, with fake outside services. */
export interface Stack extends World {
  /** The API of the first gateway. */
  api: Api;
  databaseUrl: string;
  storeSettings: StoreSettings;
  gateways: ProductProcess[];
  workers: ProductProcess[];
  addGateway(settings?: Settings, options?: LaunchOptions): Promise<Api>;
  /** Starts a worker with a data folder of its own. */
  addWorker(settings?: Settings, options?: LaunchOptions): Promise<ProductProcess>;
  stopWorkers(): Promise<void>;
}

export async function startStack({
  queue = 'postgres',
  workers: count = 1,
  ...given
}: StackOptions = {}): Promise<Stack> {
  const world = await startWorld();
  const storeSettings = await createStoreSettings(queue);
  const { database, redis, encryption } = storeSettings;
  const settings = {
    ...world.settings,
    'server.auth_token': ADMIN_TOKEN,
    'encryption.key': encryption.key,
    'database.url': database.url,
    'redis.url': redis.url,
    'redis.prefix': redis.prefix,
    ...given.settings,
  };
  const gateways: ProductProcess[] = [];
  const workers: ProductProcess[] = [];

  async function addGateway(own?: Settings, options?: LaunchOptions): Promise<Api> {
    const gateway = new ProductProcess(['gateway'], { ...settings, ...own }, options);
    gateways.push(gateway);
    return new Api(await gateway.ready(), ADMIN_TOKEN);
  }

  async function addWorker(own?: Settings, options?: LaunchOptions): Promise<ProductProcess> {
    const worker = new ProductProcess(
      ['worker'],
      { ...settings, data_dir: scratchDir('worker'), ...own },
      options,
    );
    workers.push(worker);
    await worker.ready();
    return worker;
  }

  async function stopWorkers(): Promise<void> {
    await Promise.all(workers.splice(0).map((worker) => worker.stop()));
  }

  async function close(): Promise<void> {
    await Promise.all([stopWorkers(), ...gateways.map((gateway) => gateway.stop())]);
    await world.close();
  }

  try {
    const [api] = await Promise.all([
      addGateway(),
      ...Array.from({ length: count }, () => addWorker()),
    ]);
    await world.registerKeys(api);
    const databaseUrl = database.url;
    return {
      ...world,
      settings,
      api,
      databaseUrl,
      storeSettings,
      gateways,
      workers,
      addGateway,
      addWorker,
      stopWorkers,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
