import { CliName, routes } from '@codeforge/contract';
import { cliSettings, type Config } from '@codeforge/runtime';
import {
  listLiveWorkers,
  type CliReport,
  type Database,
  type WorkerReport,
} from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';

function findInstalled(workers: WorkerReport[], name: CliName): CliReport | undefined {
  return workers.flatMap(({ clis }) => clis).find((cli) => cli.name === name && cli.path);
}

/** A gateway has no CLI of its own. It tells what the workers that are alive have reported. */
export function cliEndpoints(db: Database, config: Pick<Config, 'cli'>): Endpoint[] {
  return [
    implement(routes.listClis, async () => {
      const workers = await listLiveWorkers(db);
      const cli = CliName.options.map((name) => {
        const installed = findInstalled(workers, name);
        return {
          name,
          binary_path: installed?.path ?? '',
          default_model: installed?.defaultModel ?? cliSettings(config, name).default_model ?? '',
          available: installed !== undefined,
          is_default: name === config.cli.default,
        };
      });
      return { status: 200, body: { cli } };
    }),

    implement(routes.getCliHealth, async () => {
      const workers = await listLiveWorkers(db);
      const cli = config.cli.default;
      const binary = findInstalled(workers, cli)?.path;
      if (binary) return { status: 200, body: { status: 'ok', cli, binary } };
      const message = workers.length > 0 ? 'binary not found' : 'no worker is running';
      return { status: 503, body: { status: 'unavailable', cli, binary: '', message } };
    }),
  ];
}
