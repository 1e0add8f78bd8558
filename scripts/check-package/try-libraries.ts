import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';
import { ROOT } from '../package/workspace.ts';
import { systemPath } from './install.ts';

/**
 * If our types had become `any`, the marked lines would have no errors, and tsc would report that.
 */
const PROGRAM = `
import { ApiError, createClient } from 'codeforge/client';

import { parseReview, reviewLocalChanges } from 'codeforge/review';

const client = createClient({ url: 'http://127.0.0.1:1', token: 'made-up' });

export async function neverRun(): Promise<string> {
  // @ts-expect-error
  await client.createTask({ body: { repo_url: '', prompt: '', config: { cli: 'other' } } });
  const { id } = await client.createTask({ body: { repo_url: '', prompt: '', config: { cli: 'codex' } } });
  for await (const event of client.streamTask({ params: { taskID: id } })) {
    if (event.event === 'output') return event.data.content;
  }
  // @ts-expect-error
  (await reviewLocalChanges({ base: 'main' })).issues[0].severity = 'other';
  // @ts-expect-error
  return (await client.getTask({ params: { taskID: id } })).iteration;
}

console.log(await client.deleteKey({ params: { name: '' } }).catch((error) => error instanceof ApiError));
console.log(parseReview('{"verdict": "approve", "score": 9, "summary": "Fine.", "issues": []}').verdict);
`;

/** Compiles and runs a user's program against the installed package. */
export async function tryLibraries(project: string): Promise<void> {
  await writeFile(join(project, 'use.mts'), PROGRAM);
  const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
  const flags = [
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    ...types,
  ];
  await execa(join(ROOT, 'node_modules/.bin/tsc'), [...flags, 'use.mts'], { cwd: project });
  const options = { cwd: project, env: { PATH: systemPath() }, extendEnv: false };
  assert.equal((await execa(process.execPath, ['use.mjs'], options)).stdout, 'true\napprove');
}
