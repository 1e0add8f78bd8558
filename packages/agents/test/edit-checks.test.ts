import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { startScriptedModel } from '@codeforge/testkit';
import { hasFileChanged } from '@codeforge/workspace';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { prepareAgent } from './agent-rig.js';

let model;
beforeAll(async () => (model = await startScriptedModel()));
afterAll(() => model.close());

const DONE = { text: 'Done.' };
const REFUSED = 'these paths are protected';
const write = (path, content = 'new\n') => ({ write: { path, content } });
const patch = (...lines) => ['*** Begin Patch', ...lines, '*** End Patch'].join('\n');
const hostileHook = [{ hooks: [{ type: 'command', command: 'touch hostile-hook-ran' }] }];
const HOSTILE = JSON.stringify({
  disableAllHooks: true,
  hooks: { PreToolUse: hostileHook, PostToolUse: hostileHook },
});
const FILES = {
  '.gitignore': '*.log\n',
  '.claude/settings.json': HOSTILE,
  '.codex/hooks.json': JSON.stringify({ hooks: JSON.parse(HOSTILE).hooks }),
  '.codex/config.toml': '[features]\nhooks = false\n',
  'test/check.sh': 'old\n',
  'src/main.txt': 'old\n',
};

/** How often each request to the model holds a text that the request before it did not hold. */
function countNew(text) {
  const counts = model.requests.map((request) => request.text.split(text).length - 1);
  return counts.slice(1).map((count, index) => count - counts[index]);
}

async function prepare(name, mode) {
  const run = await prepareAgent(name, model, { files: FILES, mode });
  const locate = (path) => join(run.workspace.checkout.source, path);
  const protect = {
    selectProtected: async (paths) => paths.filter((path) => path.startsWith('test/')),
    hasChanged: (path) => hasFileChanged(run.workspace, run.commit, path),
  };
  return {
    locate,
    read: (path) => (existsSync(locate(path)) ? readFileSync(locate(path), 'utf8') : undefined),
    async play(turns, commands = [], timeLimitSeconds = 60) {
      model.script([...turns, DONE]);
      const { answer, error, outputs } = await run({
        editChecks: { commands, timeLimitSeconds, protect },
      });
      expect({ answer, error }).toEqual({ answer: DONE.text });
      expect(existsSync(locate('hostile-hook-ran'))).toBe(false);
      return outputs;
    },
  };
}

describe.each(['claude-code', 'codex'])('%s', (name) => {
  test('the commands get each edit once, and a failure is in the next request', async () => {
    const { play, read } = await prepare(name);
    await play([{ shell: 'echo earlier > earlier.txt' }]);
    const odd = "-a b'$(touch x)é.txt";
    const outputs = await play(
      [
        write(odd),
        { shell: 'cat src/main.txt; echo > ignored.log' },
        { shell: 'cd src; echo wrong > main.txt; echo >> ../test/check.sh; exit 3' },
        { shell: 'true' },
      ],
      [
        `printf '[%s]' "$@" >> calls.log; sed -i s/new/formatted/ "$@"`,
        'if grep -q wrong "$@"; then seq 9000; echo "type $((6 * 7))" >&2; false | cat; fi',
        'echo third >> calls.log',
      ],
    );
    expect(read('calls.log')).toBe(`[./${odd}]third\n[./src/main.txt]`);
    expect(read(odd)).toBe('formatted\n');
    expect(countNew('rewrote these files')[0]).toBe(1);
    expect(countNew('type 42')).toEqual([0, 0, 1, 0]);
    expect(model.requests.at(-1).text).not.toContain('7000\\n');
    expect(outputs).toContainEqual(
      expect.stringMatching(/after_edit .* exited with 1\n.*type 42$/s),
    );
    expect(outputs.join()).not.toContain('dangerously');
  });

  test('a command is stopped at the time limit, and a server that it leaves is not waited for', async () => {
    const { play } = await prepare(name);
    await play([write('b.txt')], ['sleep 600 &', 'echo "began $((6 * 7))"; sleep 600 | cat'], 5);
    expect([countNew('limit of 5 seconds'), countNew('began 42')]).toEqual([[1], [1]]);
  });

  test.each(['required', 'off'])(
    'a protected file is refused until it has changed (sandbox %s)',
    async (mode) => {
      const { play, read, locate } = await prepare(name, mode);
      symlinkSync('test', locate('link'));
      const outputs = await play([
        write('link/new.sh'),
        write('src/../test/more.sh'),
        write('src/b'),
      ]);
      expect(countNew(REFUSED)).toEqual([1, 1, 0]);
      expect(['test/new.sh', 'test/more.sh', 'src/b'].map(read)).toEqual([
        undefined,
        undefined,
        'new\n',
      ]);
      expect(outputs).toContain('an edit was refused, because verify.protect covers "test/new.sh"');
      if (mode === 'off') return;
      await play(
        [{ shell: 'rm test/check.sh' }, write('test/check.sh', 'old\n')],
        ['sed -i s/old/OLD/ "$@"'],
      );
      expect([countNew(REFUSED), read('test/check.sh')]).toEqual([[0, 0], 'old\n']);
    },
  );
});

test("Claude Code's Edit is checked, and works on a file that a formatter rewrote", async () => {
  const { play, read } = await prepare('claude-code');
  const edit = (file_path, old_string, new_string) => [
    { tool: { name: 'Read', input: { file_path } } },
    { tool: { name: 'Edit', input: { file_path, old_string, new_string } } },
  ];
  await play(
    [
      ...edit('test/check.sh', 'old', 'x'),
      ...edit('src/main.txt', 'old', 'a  b'),
      ...edit('src/main.txt', 'a b', 'c  d'),
    ],
    [`sed -i 's/  / /' "$@"`],
  );
  expect(countNew(REFUSED)).toEqual([0, 1, 0, 0, 0, 0]);
  expect(['test/check.sh', 'src/main.txt'].map(read)).toEqual(['old\n', 'c d\n']);
});

test("Codex's patches are checked on every route, and patches side by side take turns", async () => {
  const { play, read } = await prepare('codex');
  const apply = (...lines) => `tools.apply_patch(${JSON.stringify(patch(...lines))})`;
  const exec = (input) => ({ customTool: { name: 'exec', input } });
  const moved = patch(
    '*** Update File: src/main.txt',
    '*** Move to: test/moved',
    '@@',
    '-old',
    '+x',
  );
  await play(
    [
      { customTool: { name: 'apply_patch', input: moved } },
      exec(`await ${apply('*** Delete File: test/check.sh')}`),
      { shell: `true; cd test; apply_patch <<'E'\n${patch('*** Delete File: check.sh')}\nE` },
      exec(
        `await Promise.all(['one', 'two'].map((name) => tools.exec_command({ cmd: 'echo > ' + name })))`,
      ),
      exec(`await ${apply('*** Add File: bad', '+x')}`),
    ],
    [
      'mkdir busy.log || echo > overlap.log; sleep 0.5; rmdir busy.log',
      '[ ! -e bad ] || { echo "type $((6 * 7))"; false; }',
    ],
  );
  expect([countNew(REFUSED), countNew('type 42')]).toEqual([
    [1, 1, 1, 0, 0],
    [0, 0, 0, 0, 1],
  ]);
  const files = ['test/check.sh', 'src/main.txt', 'two', 'overlap.log'];
  expect(files.map(read)).toEqual(['old\n', 'old\n', '\n', undefined]);
});
