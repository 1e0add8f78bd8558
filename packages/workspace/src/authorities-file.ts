import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ensureFolder, sha256 } from '@codeforge/runtime';

/**
 * Writes the trusted certificate authorities to one file. Git and most other tools accept them only
 * in that form, and the file replaces their default list.
 */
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
