import { startGateway } from '@codeforge/gateway';
import { connect, requireSetting } from './connect.ts';
import type { ServiceHost } from './run-service.ts';

export async function gateway(host: ServiceHost): Promise<void> {
  const { config } = host;
  const adminToken = requireSetting(config.server.auth_token, 'server.auth_token');
  const store = await connect(host);
  const { url } = host.own(await startGateway({ ...host, adminToken, store }));
  console.log(`CodeForge gateway is running at ${url}`);
}
