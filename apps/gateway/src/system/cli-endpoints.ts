import { CliName, routes } from '@codeforge/contract';
import { cliSettings, type Config } from '@codeforge/runtime';
import {
  listLiveWorkers,
  type CliReport,
  type Database,
  type WorkerReport,
} from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';

function listInstalled(workers: WorkerReport[], name: CliName): CliReport[] {
  return workers.flatMap(({ clis }) => clis).filter((cli) => cli.name === name && cli.path);
}

/** Any worker may take a task, so a CLI counts as sandboxed only if every worker sandboxes it. */
function describeSandbox(reports: CliReport[]): { sandboxed: boolean; sandbox_warning?: string } {
  const warnings = new Set(reports.flatMap(({ sandboxWarning }) => sandboxWarning ?? []));
  if (warnings.size === 0) return { sandboxed: reports.length > 0 };
  return { sandboxed: false, sandbox_warning: [...warnings].toSorted().join('\n') };
}

/**
 * A gateway has no CLI of its own, so these endpoints return what the live workers have reported.
 */
export function cliEndpoints(db: Database, config: Pick<Config, 'cli'>): Endpoint[] {
  return [
    implement(routes.listClis, async () => {
      const workers = await listLiveWorkers(db);
      const cli = CliName.options.map((name) => {
        const reports = listInstalled(workers, name);
        const [installed] = reports;
        return {
          name,
          binary_path: installed?.path ?? '',
          default_model: installed?.defaultModel ?? cliSettings(config, name).default_model ?? '',
          available: installed !== undefined,
          is_default: name === config.cli.default,
          ...describeSandbox(reports),
        };
      });
      return { status: 200, body: { cli } };
    }),

    implement(routes.getCliHealth, async () => {
      const workers = await listLiveWorkers(db);
      const cli = config.cli.default;
      const reports = listInstalled(workers, cli);
      const binary = reports[0]?.path;
      if (binary)
        return { status: 200, body: { status: 'ok', cli, binary, ...describeSandbox(reports) } };
      const message = workers.length > 0 ? 'binary not found' : 'no worker is running';
      return { status: 503, body: { status: 'unavailable', cli, binary: '', message } };
    }),
  ];
}
