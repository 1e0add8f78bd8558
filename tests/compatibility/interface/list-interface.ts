import { join } from 'node:path';
import type * as Contract from '@codeforge/contract';
import { z } from 'zod';
import { child, hasType } from './items.ts';
import { listCommands, listMcpTools } from './list-commands.ts';
import {
  listAction,
  listPolicyKeys,
  listSettings,
  listWorkflowFileKeys,
  listWorkflows,
} from './list-configuration.ts';
import { listExports } from './list-exports.ts';
import { listRoutes } from './list-routes.ts';
import { listZodSchema } from './list-schema.ts';

const Metric = z.object({ name: z.string(), type: z.string(), labelNames: z.array(z.string()) });

async function listApi(checkout: string): Promise<string[]> {
  const contract: typeof Contract = await import(join(checkout, 'packages/contract/src/index.ts'));
  return [
    ...listRoutes(contract.describeApi(contract.routes, { version: '0' })),
    ...listZodSchema('task stream', contract.StreamedEvent, 'output'),
    ...listZodSchema('run stream', contract.StreamedRunEvent, 'output'),
    ...listZodSchema('callback', contract.Callback, 'output'),
  ];
}

async function listMetrics(checkout: string): Promise<string[]> {
  const { Metrics } = await import(join(checkout, 'packages/runtime/src/metrics.ts'));
  return z
    .array(Metric)
    .parse(new Metrics().registry.getMetricsAsArray())
    .filter(({ name }) => name.startsWith('codeforge_'))
    .flatMap(({ name, type, labelNames }) => [
      hasType(`metric ${name}`, type),
      ...labelNames.map((label) => child(`metric ${name}`, `label ${label}`)),
    ]);
}

/**
 * All that programs can rely on in an installed checkout, in the form that items.ts describes.
 * The listers import the checkout's modules by path. When one moves, change the lister, and never
 * a release's list.
 */
export async function listInterface(checkout: string): Promise<string[]> {
  const listers = [
    listApi,
    listCommands,
    listMcpTools,
    listSettings,
    listAction,
    listPolicyKeys,
    listWorkflowFileKeys,
    listWorkflows,
    listMetrics,
    listExports,
  ];
  const lines: string[] = [];
  for (const list of listers) lines.push(...(await list(checkout)));
  return [...new Set(lines)];
}
