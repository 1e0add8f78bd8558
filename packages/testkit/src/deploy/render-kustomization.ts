import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAllDocuments } from 'yaml';
import { z } from 'zod';
import { serveOnLoopback } from '../loopback.ts';
import { scratchDir } from '../scratch.ts';
import { runTool, type ToolResult } from './run-tool.ts';

const Manifest = z.looseObject({ apiVersion: z.string(), kind: z.string() });
export type Manifest = z.infer<typeof Manifest>;

/**
 * Google's build of kubectl first asks a cluster for its version, by default on port 8080, so we
 * point it at a local stub.
 */
async function runKubectl(args: string[]): Promise<ToolResult> {
  const server = await serveOnLoopback((_, response) => response.writeHead(404).end());
  const file = join(scratchDir('kubectl'), 'config');
  const config = {
    clusters: [{ name: 'none', cluster: { server: server.url } }],
    contexts: [{ name: 'none', context: { cluster: 'none' } }],
    'current-context': 'none',
  };
  writeFileSync(file, JSON.stringify(config));
  return runTool('kubectl', args, { KUBECONFIG: file }).finally(() => server.close());
}

/** Debian 12's kubectl includes a Kustomize that does not support components. */
export async function canKustomize(): Promise<boolean> {
  const { stdout } = await runKubectl(['version', '--client']);
  return Number(/Kustomize Version: v(\d+)/.exec(stdout)?.[1]) >= 5;
}

export async function renderKustomization(dir: string): Promise<Manifest[]> {
  const { failed, stdout, all } = await runKubectl(['kustomize', dir]);
  if (failed) throw new Error(`${dir} does not render: ${all}`);
  return parseAllDocuments(stdout).map((document) => Manifest.parse(document.toJS()));
}
