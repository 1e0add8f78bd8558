import { randomBytes } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Settings } from '@codeforge/runtime';
import { SYSTEM_PATH, TestRepo, scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import * as workspaces from '../index.ts';

const signal = new AbortController().signal;

/** Checks the files out, runs a script where an agent would run, and takes a snapshot. */
async function workOn(files, script, maxMb = 5) {
  const repo = new TestRepo();
  repo.commit('main', files);
  const dataDir = scratchDir('data');
  const { sandbox } = await workspaces.chooseSandbox(
    { sandbox: Settings.parse({}).sandbox, data_dir: dataDir },
    SYSTEM_PATH,
  );
  const mirror = await workspaces.openMirror({
    dataDir,
    teamId: 't',
    remote: { url: repo.fileUrl },
    searchPath: SYSTEM_PATH,
    signal,
  });
  const commit = await workspaces.fetchBranch(mirror, 'main');
  const revision = { baseBranch: 'main', baseCommit: commit, headCommit: commit };
  const workspace = await workspaces.createWorkspace(
    { dir: join(dataDir, 'w'), mirrorDir: mirror.dir, sandbox, signal },
    revision,
  );

  const env = { PATH: sandbox.searchPath, ...workspaces.COMMITTER };
  const command = { argv: ['sh', '-ec', script], env, cwd: sandbox.locate(workspace.checkout) };
  const mounts = [workspace.checkout, workspace.objects];
  const { exitCode, stderr, output } = await workspaces.runProcess(
    sandbox.wrap(command, { mounts }),
    { signal },
    text,
  );
  if (exitCode !== 0) throw new Error(stderr);

  const { snapshot, changes } = await workspaces.takeSnapshot(workspace, revision, {
    maxMb,
  });
  if (snapshot.bundle) {
    writeFileSync(join(dataDir, 'bundle'), snapshot.bundle);
    repo.git('fetch', join(dataDir, 'bundle'), workspaces.SNAPSHOT_REF);
  }
  const tree = repo
    .git('ls-tree', '-r', '--format=%(objectmode) %(path)', snapshot.headCommit)
    .split('\n');
  return { repo, workspace, snapshot, changes, tree, output };
}

test('the agent finds a clean checkout on its branch, and leaving it so is no change', async () => {
  const files = { '.gitattributes': '* text eol=lf\n', 'dos.txt': 'a\r\n' };
  const { output, snapshot, changes } = await workOn(
    files,
    'touch dos.txt; git status -sb; git log --format=%s origin/main',
  );
  expect(output).toBe('## main\nChange 2 files\n');
  expect(snapshot.bundle).toBeNull();
  expect(changes.diff_stats).toBe('+0 -0');
});

test('committed, uncommitted and new files all count, and ignored ones do not', async () => {
  const { changes } = await workOn(
    { a: '1\n', b: '2\n', c: '3\n4\n', '.gitignore': '*.log\n' },
    'echo 9 > a; echo new > d; git add .; git commit -qm work; echo more >> b; rm c; echo x > "e f"; echo x > run.log',
  );
  expect(changes).toEqual({
    files_modified: 2,
    files_created: 2,
    files_deleted: 1,
    diff_stats: '+4 -3',
  });
});

test('binary files, modes, links, nested repositories and files added by force are kept', async () => {
  const { repo, snapshot, tree } = await workOn(
    { 'run.sh': 'x\n', '.gitignore': 'dist/\n', lib: { mode: '160000', content: '1'.repeat(40) } },
    `printf '\\000\\377' > blob; chmod +x run.sh; ln -s /etc/passwd link
     mkdir dist; echo 1 > dist/kept; echo 2 > dist/junk; git add -f dist/kept
     git init -q app; echo 3 > app/main.js`,
  );
  expect(tree).toEqual([
    '100644 .gitignore',
    '100644 app/main.js',
    '100644 blob',
    '100644 dist/kept',
    '160000 lib',
    '120000 link',
    '100755 run.sh',
  ]);
  expect([...repo.read(snapshot.headCommit, 'blob')]).toEqual([0, 255]);
});

test("the work is kept when the agent deletes the checkout's git folder", async () => {
  const { changes } = await workOn({ a: '1\n' }, 'echo 2 > a; rm -rf .git');
  expect(changes).toMatchObject({ files_modified: 1, diff_stats: '+1 -1' });
});

test('hooks, filters and settings that the agent plants are not run, and hide nothing', async () => {
  const { workspace, snapshot } = await workOn(
    { a: '1\n' },
    `echo '* filter=x -diff' > .gitattributes; echo 2 > a
     git config filter.x.clean 'touch ran; cat'; git config core.fsmonitor 'touch ran'
     mkdir .git/hooks; printf '#!/bin/sh\\ntouch ran' > .git/hooks/post-index-change; chmod +x .git/hooks/*`,
  );
  expect(existsSync(join(workspace.checkout.source, 'ran'))).toBe(false);
  expect(snapshot.diff.toString()).toContain('-1\n+2\n');
});

test('a file made unreadable, and a repository in the place of a file, are kept', async () => {
  const { tree } = await workOn(
    { app: 'a file\n' },
    'rm app; git init -q app; echo 1 > app/main.js; git -C app add .; git -C app commit -qm x; echo x > locked; chmod 000 locked',
  );
  expect(tree).toEqual(['100644 app/main.js', '100644 locked']);
});

test('the limit is on the compressed changes', async () => {
  const { changes, snapshot } = await workOn(
    { a: '1\n' },
    'echo 2 > a; yes | head -c 3000000 > out.log',
    1,
  );
  expect(changes).toMatchObject({ files_modified: 1, files_created: 1 });
  expect(snapshot.diff.toString()).toMatch(/-1\n\+2\n[^]*Binary files/);
});

test('changes past the limit are refused, and the limit is named', async () => {
  await expect(
    workOn({ seed: randomBytes(8) }, 'head -c 2000000 /dev/urandom > big', 1),
  ).rejects.toThrow('limit of 1 MB');
});
