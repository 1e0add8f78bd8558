import type { Command } from 'commander';
import { allowSomeGrowth, keepHeapSmall } from './limit-heap.ts';
import { loadQuickly } from './load-quickly.ts';
import type { ServiceHost } from './run-service.ts';

/**
 * Each service is imported only when it runs, so a gateway never loads a worker's code, nor a
 * worker a gateway's.
 */
async function run(load: () => Promise<(host: ServiceHost) => Promise<void>>): Promise<void> {
  const [{ runService }, service] = await loadQuickly(() =>
    Promise.all([import('./run-service.ts'), load()]),
  );
  await runService(service);
}

export function addServiceCommands(program: Command): void {
  program.commandsGroup('Run the service:');
  program
    .command('serve')
    .description(
      'run the gateway and a worker, with an embedded Postgres unless database.url is set',
    )
    .action(() => run(async () => (await import('./serve.ts')).serve));
  program
    .command('gateway')
    .description('run the API alone')
    .action(() => {
      keepHeapSmall();
      return run(async () => {
        const { gateway } = await import('./gateway.ts');
        allowSomeGrowth();
        return gateway;
      });
    });
  program
    .command('worker')
    .description('run a worker alone')
    .action(() => {
      keepHeapSmall();
      return run(async () => (await import('./worker.ts')).worker);
    });
  program
    .command('migrate')
    .description('bring the database up to date, and exit')
    .action(() => run(async () => (await import('./migrate.ts')).migrate));
  program
    .command('upgrade-postgres')
    .description("move the embedded Postgres's data from another major version to the bundled one")
    .argument('<bin-dir>', "the folder with that version's postgres, pg_dump and pg_restore")
    .action((binDir: string) =>
      run(async () => {
        const { upgradePostgres } = await import('./upgrade-postgres.ts');
        return (host) => upgradePostgres(host, binDir);
      }),
    );
  program
    .command('rotate-key')
    .description(
      'seal every stored secret with encryption.key, in place of encryption.previous_keys',
    )
    .option('--discard-unreadable', 'first delete the secrets whose key is lost, and list them')
    .action((options: { discardUnreadable?: boolean }) =>
      run(async () => {
        const { rotateKey } = await import('./rotate-key.ts');
        return (host) => rotateKey(host, options);
      }),
    );
}
