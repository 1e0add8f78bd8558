import { copyFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackage } from '../../../../scripts/package/build-package.ts';
import { scratchDir } from '../scratch.ts';
import { CHECKOUT, type LaunchOptions } from '../stack/product-process.ts';

/** Starts the product as a user would, without the compile cache that the tests share. */
export const PLAIN_START = { env: { NODE_COMPILE_CACHE: '' } };

/**
 * Builds the package that the images run. A checkout uses more memory, as it loads Node's type
 * stripper.
 */
export async function fromPackage(): Promise<LaunchOptions> {
  const dir = scratchDir('package');
  await buildPackage(CHECKOUT, dir);
  copyFileSync(join(CHECKOUT, 'package.json'), join(dir, 'package.json'));
  symlinkSync(join(CHECKOUT, 'node_modules'), join(dir, 'node_modules'));
  return { ...PLAIN_START, program: [process.execPath, join(dir, 'dist/apps/cli/src/main.js')] };
}
