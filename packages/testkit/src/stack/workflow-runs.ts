import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { WorkflowRun } from '@codeforge/contract';
import { z } from 'zod';
import { waitForEnd } from '../wait-for.ts';
import type { Api } from './api.ts';
import { CHECKOUT } from './product-process.ts';

/** The YAML example with that name on a page of the docs. */
export function readExample(name: string, page = 'workflows'): string {
  const blocks = readFileSync(join(CHECKOUT, `docs/${page}.md`), 'utf8').split(/^```.*\n/m);
  return z.string().parse(blocks.find((block) => new RegExp(`^name: ${name}$`, 'm').test(block)));
}

/** Posts a request and returns the response body. Throws unless the status is 201. */
export async function create(api: Api, path: string, request: unknown): Promise<unknown> {
  const { status, body } = await api.post(path, request);
  if (status !== 201) throw new Error(`${path} was refused: ${JSON.stringify(body)}`);
  return body;
}

/** Returns the new run's id. */
export async function startRun(api: Api, name: string, params?: object): Promise<string> {
  return z
    .object({ run_id: z.string() })
    .parse(await create(api, `workflows/${name}/run`, { params })).run_id;
}

export function endedRun(api: Api, id: string): Promise<WorkflowRun> {
  return waitForEnd(`run ${id} to end`, async () => {
    const run = WorkflowRun.parse((await api.get(`workflow-runs/${id}`)).body);
    return run.finished_at !== undefined && run;
  });
}

export async function runWorkflow(api: Api, name: string, params?: object): Promise<WorkflowRun> {
  return endedRun(api, await startRun(api, name, params));
}
