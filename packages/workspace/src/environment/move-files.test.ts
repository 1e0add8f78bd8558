import { mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { mergeFolder, movePaths } from './move-files.ts';

function folderOf(files) {
  const dir = scratchDir('files');
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
  return dir;
}
const read = (dir, ...paths) => paths.map((path) => readFileSync(join(dir, path), 'utf8'));

test('a merge keeps what is there unless told otherwise, and writes through no link', async () => {
  const from = folderOf({ 'a/new': 'new', 'a/own': 'cached', lock: 'cached', 'linked/x': 'x' });
  const [to, outside] = [folderOf({ 'a/own': 'own', lock: 'own' }), folderOf({})];
  symlinkSync(outside, join(to, 'linked'));
  await mergeFolder(from, to, ['lock']);
  expect(read(to, 'a/new', 'a/own', 'lock')).toEqual(['new', 'own', 'cached']);
  expect(readdirSync(outside)).toEqual([]);
});

test('a move takes any name, skips what is missing, and reaches through no link', async () => {
  const [from, to, outside] = [folderOf({ 'a/é/b': 'b' }), folderOf({}), folderOf({ pkg: 'host' })];
  symlinkSync(outside, join(from, 'go'));
  await movePaths(from, to, [Buffer.from('a/é').toString('latin1'), 'go/pkg', 'no/such']);
  expect([readdirSync(to), read(to, 'a/é/b'), read(outside, 'pkg')]).toEqual([
    ['a'],
    ['b'],
    ['host'],
  ]);
});
