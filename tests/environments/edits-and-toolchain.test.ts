import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { findMise, startNodeMirror } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { SETUP, startProjects } from './project.js';

let stack, model, mirror;
beforeAll(async () => {
  // A scratch folder would not do, because an environment has a /tmp of its own.
  const bin = findMise() ? dirname(realpathSync(findMise())) : '/usr/local/bin';
  mirror = await startNodeMirror();
  const settings = {
    'sandbox.read_only_paths': bin,
    'sandbox.search_path': bin,
    'sandbox.allow_hosts': new URL(mirror.url).host,
  };
  stack = await startProjects(settings);
  ({ model } = stack);
});
afterAll(() => Promise.all([stack.close(), mirror.close()]));

const DONE = { text: 'Done.' };
const write = (path, content) => ({ write: { path, content } });
const firstRequestWith = (text) =>
  model.requests.findIndex((request) => request.text.includes(text));

test.each(['claude-code', 'codex'])(
  "%s: edits are checked with the set-up's tools, and a repair may put a protected file back",
  async (cli) => {
    const repo = stack.createProject(
      {
        environment: {
          setup: [...SETUP, 'echo PATH=/nowhere > ~/.profile'],
          // With these options no Node starts, so the hook must not use them.
          env: { TEST_API_KEY: 'plain', NODE_OPTIONS: '--no-such-option' },
          after_edit: [
            'sed -i s/ugly/tidy/ "$@"',
            'if grep -q wrong "$@"; then echo "$(greet) $TEST_API_KEY $NODE_OPTIONS in $*"; false; fi',
          ],
        },
        verify: { commands: ['grep tidy new.txt'], protect: ['spec/', '!spec/free.txt'] },
      },
      { 'spec/old.txt': 'ugly\n' },
    );
    model.script([
      write('spec/new.txt', 'x\n'),
      write('spec/free.txt', 'wrong\n'),
      write('new.txt', 'ugly\n'),
      { shell: 'echo "$(greet) has $TEST_API_KEY"; rm spec/old.txt' },
      DONE,
      write('spec/old.txt', 'ugly\n'),
      DONE,
    ]);
    const task = await stack.run(repo, { cli });
    expect(task).toMatchObject({
      status: 'completed',
      verification: { passed: true, attempts: 2 },
      changes_summary: { files_created: 2, files_modified: 0, files_deleted: 0 },
    });
    const told = [
      'Nothing was edited',
      'package/greet plain --no-such-option in ./spec/free.txt',
      'rewrote these files',
      'package/greet has plain',
      'protected paths were changed: spec/old.txt',
    ];
    expect(told.map(firstRequestWith)).toEqual([1, 2, 3, 4, 5]);
    const stream = stack.api.stream(task.id);
    await stream.ended;
    expect(JSON.stringify(stream.events)).toMatch(/an edit was refused.*the after_edit command/);
  },
);

(findMise() ? test : test.skip)(
  "the repository's Node serves the agent and the checks, and a missing version is said each time",
  async () => {
    const repo = stack.createProject(
      {
        environment: { env: mirror.env },
        verify: { commands: ['command -v node | grep /mise/installs/'] },
      },
      { '.node-version': process.versions.node, '.tool-versions': 'no-such-tool 1.0\n' },
    );
    for (const cli of ['claude-code', 'codex']) {
      model.script([
        { shell: 'echo "$(command -v node) is $(node -v)"; echo two > app.txt' },
        DONE,
      ]);
      const task = await stack.run(repo, { cli });
      expect(task.verification).toMatchObject({ passed: true });
      const told = [
        '.tool-versions asks for no-such-tool 1.0',
        `/${process.versions.node}/bin/node is ${process.version}`,
      ];
      expect(told.map(firstRequestWith)).toEqual([0, 1]);
    }
    expect(mirror.requests.filter((path) => path.endsWith('.tar.gz'))).toHaveLength(1);
  },
);
