import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { SETUP, startProjects } from './project.js';

let stack, model;
beforeAll(async () => {
  stack = await startProjects();
  ({ model } = stack);
});
afterAll(() => stack.close());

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
