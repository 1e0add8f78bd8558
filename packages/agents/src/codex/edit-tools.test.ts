import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { CODEX_EDIT_TOOLS } from './edit-tools.ts';

const list = (tool_name, command) =>
  CODEX_EDIT_TOOLS.listEditedPaths({ cwd: '/repo', tool_name, tool_input: { command } });
const PATCH = '*** Begin Patch\n*** Add File: a\n+cd b\n*** Delete File: /repo/c\n*** End Patch';

test.each([
  [`apply_patch <<'E'\n${PATCH}\nE`, ['/repo/a', '/repo/c']],
  [`apply_patch '${PATCH}'`, ['/repo/a', '/repo/c']],
  [
    `cd 'x y' && cd z\r\napply_patch <<E\r\n${PATCH.replaceAll('\n', '\r\n')}`,
    ['/repo/x y/z/a', '/repo/c'],
  ],
  [`cd "$DIR"; apply_patch <<E\n${PATCH}\nE`, ['/repo/c']],
  [`cat > notes <<E\n${PATCH}\nE`, []],
])('a script names the files of its patches (case %#)', (script, paths) => {
  expect(list('Bash', script)).toEqual(paths);
});

test("a patch names its files, whatever the files' lines hold", async () => {
  const line = fc.oneof(fc.string(), fc.constantFrom(...PATCH.split('\n')));
  const file = fc.tuple(fc.stringMatching(/^\w[\w $'.-]{0,20}\w$/), fc.array(line));
  await fc.assert(
    fc.property(fc.array(file), (files) => {
      const body = files.flatMap(([name, lines]) => [
        `*** Add File: ${name}`,
        ...lines.map((text) => `+${text}`),
      ]);
      const patch = ['*** Begin Patch', ...body, '*** End Patch'].join('\n');
      expect(list('apply_patch', patch)).toEqual(files.map(([name]) => `/repo/${name}`));
    }),
  );
});
