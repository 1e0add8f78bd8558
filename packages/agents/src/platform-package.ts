import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/**
 * Finds the package with a CLI's native binary. Running the npm wrapper would only add a process.
 */
export function platformPackageDir(wrapper: string, suffix = ''): string {
  const wrapperManifest = createRequire(import.meta.url).resolve(`${wrapper}/package.json`);
  const name = `${wrapper}-${process.platform}-${process.arch}${suffix}`;
  return dirname(createRequire(wrapperManifest).resolve(`${name}/package.json`));
}
