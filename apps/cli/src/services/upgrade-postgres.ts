import { join, resolve } from 'node:path';
import { upgradeCluster } from '@codeforge/store';
import type { ServiceHost } from './run-service.ts';

export async function upgradePostgres(host: ServiceHost, binDir: string): Promise<void> {
  const dir = join(host.config.data_dir, 'postgres');
  const kept = await upgradeCluster(dir, resolve(binDir));
  console.log(
    kept
      ? `The data was moved. The old copy is in ${kept}; delete it once \`codeforge serve\` works.`
      : `${dir} holds no data of another Postgres version, so nothing was changed.`,
  );
  host.end();
}
