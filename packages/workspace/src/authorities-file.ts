import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ensureFolder, sha256 } from '@codeforge/runtime';

/** Git and most other tools take the authorities to trust only as one file, in place of their own. */
export async function ensureAuthoritiesFile(
  dataDir: string,
  authorities: string[],
): Promise<string> {
  const pem = authorities.join('\n');
  const dir = join(dataDir, 'authorities', sha256(pem).slice(0, 16));
  await ensureFolder(dir, async (draft) => {
    await mkdir(draft);
    await writeFile(join(draft, 'bundle.pem'), pem);
  });
  return join(dir, 'bundle.pem');
}
