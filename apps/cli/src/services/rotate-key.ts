import { resealSecrets } from '@codeforge/store';
import { connectWithDefaults } from './connect.ts';
import type { ServiceHost } from './run-service.ts';

export async function rotateKey(host: ServiceHost): Promise<void> {
  const count = await resealSecrets(await connectWithDefaults(host));
  console.log(`${count} secrets were sealed again. encryption.previous_keys is no longer needed.`);
  host.end();
}
