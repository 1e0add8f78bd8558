import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchDir } from '../scratch.ts';
import { CHECKOUT } from '../stack/product-process.ts';
import type { Manifest } from './render-kustomization.ts';
import { runTool } from './run-tool.ts';

const MODEL_PACKAGES: Record<string, string> = {
  'keda.sh/v1alpha1': '@kubernetes-models/keda',
  'monitoring.coreos.com/v1': '@kubernetes-models/prometheus-operator',
};

const COMPILER_OPTIONS = { module: 'nodenext', strict: true, skipLibCheck: true, types: [] };

function toStatements({ apiVersion, kind, ...fields }: Manifest, index: number): string {
  const models = MODEL_PACKAGES[apiVersion] ?? 'kubernetes-models';
  return `import { ${kind} as Model${index} } from '${models}/${apiVersion}/${kind}';
    try { new Model${index}(${JSON.stringify(fields)}).validate(); }
    catch (error) { console.log('${kind}', String(error)); }`;
}

/**
 * Checks manifests against the published schemas, and returns the errors, or "" if there are none.
 * The models' validators accept misspelled keys, so tsc also checks each manifest as an object
 * literal.
 */
export async function checkManifests(manifests: Manifest[]): Promise<string> {
  const dir = scratchDir('manifests');
  const script = join(dir, 'manifests.mts');
  const distinct = new Map(manifests.map((manifest) => [JSON.stringify(manifest), manifest]));
  symlinkSync(join(CHECKOUT, 'packages/testkit/node_modules'), join(dir, 'node_modules'));
  writeFileSync(script, [...distinct.values()].map(toStatements).join('\n'));
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions: COMPILER_OPTIONS }));
  const results = await Promise.all([
    runTool(join(CHECKOUT, 'node_modules/.bin/tsc'), ['--noEmit', '--project', dir]),
    runTool(process.execPath, [script]),
  ]);
  return results.map(({ failed, all }) => all || (failed ? 'a checker did not run' : '')).join('');
}
