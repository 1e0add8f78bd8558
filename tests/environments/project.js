import { scratchDir, serveOnLoopback, startStack } from '@codeforge/testkit';

/** A package manager in small: it downloads what its cache in the home lacks, and unpacks it. */
const INSTALL = `mkdir -p ~/.cache/packages vendor
for name in $(cat deps.lock); do
  test -f ~/.cache/packages/$name || curl -sSf "$REGISTRY/$name" -o ~/.cache/packages/$name
  install ~/.cache/packages/$name vendor/$name
done
curl -sSf "$REGISTRY/installed" > /dev/null
`;

export const PROJECT = {
  '.gitignore': 'vendor\n',
  'deps.lock': 'greet\n',
  'install.sh': INSTALL,
  'app.txt': 'one\n',
};
export const SETUP = ['sh -e install.sh', 'export PATH="$PWD/vendor:$PATH"'];

export const GREETS = { commands: ['greet'] };
export const ANSWER = [{ text: 'Done.' }];
export const edit = (shell) => [{ shell }, { text: 'Done.' }];

/** Starts a stack, and a registry that only set-up may reach. A package prints its own name. */
export async function startProjects(moreSettings = {}) {
  const requests = [];
  const registry = await serveOnLoopback(({ url }, response) => {
    requests.push(url.slice(1));
    response.writeHead(url === '/missing' ? 404 : 200).end(`#!/bin/sh\necho package${url}\n`);
  });
  const settings = {
    'sandbox.setup_hosts': new URL(registry.url).host,
    'sandbox.env': `REGISTRY=${registry.url}`,
    ...moreSettings,
  };
  const stack = await startStack({ workers: 0, settings });
  const dataDir = scratchDir('worker');
  await stack.addWorker({ data_dir: dataDir });
  return {
    ...stack,
    dataDir,
    /** Returns the packages that were downloaded since the last call, and `installed` for each install. */
    takeRequests: () => requests.splice(0),
    createProject: (policy, files = {}, type = 'github') =>
      stack[type].createRepo({ ...PROJECT, '.codeforge.yml': JSON.stringify(policy), ...files }),
    run: (repo, config, api = stack.api) =>
      api.runTask({ repo_url: repo.cloneUrl, provider_key: repo.type, prompt: 'Work', config }),
    readDiff: async ({ id }) => (await stack.api.get(`tasks/${id}/diff`)).body,
    close: () => Promise.all([stack.close(), registry.close()]),
  };
}

let started;

/** Gives the suites of one test file the same stack. */
export const getProjects = () => (started ??= startProjects());
