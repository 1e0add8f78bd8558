import { startGateway } from '@codeforge/gateway';
import { connect, demand } from './connect.ts';
import type { ServiceHost } from './run-service.ts';

export async function gateway(host: ServiceHost): Promise<void> {
  const { config, logger } = host;
  const adminToken = demand(config.server.auth_token, 'server.auth_token');
  const store = await connect(host);
  const { url } = host.own(await startGateway({ config, adminToken, store, logger }));
  console.log(`CodeForge gateway is running at ${url}`);
}
