import assert from 'node:assert/strict';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { processesMentioning } from '../../packages/testkit/src/processes.ts';
import { Api } from '../../packages/testkit/src/stack/api.ts';
import { ProductProcess } from '../../packages/testkit/src/stack/product-process.ts';
import { ADMIN_TOKEN } from '../../packages/testkit/src/stack/stack.ts';
import type { World } from '../../packages/testkit/src/stack/world.ts';
import { waitFor } from '../../packages/testkit/src/wait-for.ts';
import { systemPath } from './install.ts';

export interface Trial {
  project: string;
  program: [string, ...string[]];
  cli: string;
  stop(server: ProductProcess): void;
}

export function checkContents(project: string): void {
  const cwd = join(project, 'node_modules/codeforge');
  const files = globSync('**', { cwd, exclude: ['node_modules'] });
  assert.ok(files.includes('dist/apps/cli/src/main.js'), 'the package was not built');
  const testFiles = files.filter((file) => /testkit|\.test\.|(^|\/)test\//.test(file));
  assert.deepEqual(testFiles, [], 'the package holds tests');
  const bundled = globSync('**/node_modules/{react,vite}', { cwd: project });
  assert.deepEqual(bundled, [], "the console's build tools were installed");
}

async function runTask({ github, model }: World, api: Api, cli: string): Promise<void> {
  const { cloneUrl } = github.createRepo({ 'a.txt': 'words in the file\n' });
  model.script([{ shell: 'cat a.txt' }, { text: 'Done.' }]);
  const request = { repo_url: cloneUrl, provider_key: 'github', prompt: 'Go', config: { cli } };
  const { status, error, result } = await api.runTask(request);
  assert.equal(status, 'completed', `the task did not complete: ${error}`);
  assert.equal(result, 'Done.');
  assert.match(model.requests.at(-1)?.text ?? '', /words in the file/);
}

/** A page's scripts and styles are packaged separately, so each one is fetched too. */
async function fetchPage(api: Api, pagePath: string): Promise<void> {
  const page = await fetch(api.url + pagePath);
  assert.equal(page.status, 200, `${pagePath} is not served`);
  const links = (await page.text()).matchAll(/(?:src|href)="(?!data:)([^"]+)"/g);
  const paths = [...links].map(([, link = '']) => link);
  assert.ok(
    paths.some((path) => path.endsWith('.js')),
    `${pagePath} has no script`,
  );
  for (const path of paths) {
    const url = new URL(path, page.url);
    assert.equal(url.origin, api.url, `${path} is not served locally`);
    const response = await fetch(url);
    assert.equal(response.status, 200, `${path} is not served`);
    await response.arrayBuffer();
  }
}

/** Starts the installed `codeforge serve`, uses it and stops it. Throws if anything goes wrong. */
export async function tryInstalled(world: World, trial: Trial): Promise<void> {
  const { project, program, cli } = trial;
  const settings = {
    ...world.settings,
    data_dir: join(project, 'data'),
    'server.auth_token': ADMIN_TOKEN,
  };
  // Offline, npx can neither look for updates nor fetch somebody else's `codeforge`.
  const env = {
    PATH: systemPath(),
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  const server = new ProductProcess(['serve'], settings, { program, cwd: project, env });
  try {
    const api = new Api(await server.ready(), ADMIN_TOKEN);
    await world.registerKeys(api);
    await runTask(world, api, cli);
    await fetchPage(api, '/api/docs');
    await fetchPage(api, '/console');
    assert.equal((await api.get('/api/docs/openapi.yaml')).status, 200);
    trial.stop(server);
    await waitFor(
      'every process to end',
      () => !server.isRunning && processesMentioning(project).length === 0,
    );
  } catch (error) {
    console.error(server.output);
    if (processesMentioning(project).length > 0) server.interruptGroup();
    throw error;
  }
}
