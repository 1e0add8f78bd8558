import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { addTeam, waitFor } from '@codeforge/testkit';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { ANSWER, GREETS, SETUP, edit, getProjects } from './project.js';

let stack, api, model, run, createProject, takeRequests, dataDir;
beforeAll(async () => {
  stack = await getProjects();
  ({ api, model, run, createProject, takeRequests, dataDir } = stack);
});

describe('the cache', () => {
  test('an install serves the agent, the checks and later commits, until a lockfile changes', async () => {
    const repo = createProject({
      environment: { setup: SETUP },
      verify: { ...GREETS, protect: ['install.sh'] },
    });
    model.script(
      edit('greet; curl -sSf $REGISTRY/other || echo "agent" refused; echo two > app.txt'),
    );
    const first = await run(repo, { cli: 'claude-code' });
    expect(first.verification).toMatchObject({
      passed: true,
      commands: [{ output: 'package/greet\n' }],
    });
    expect(model.requests[0].text).toMatch(
      /is set up.*install\.sh.*will be checked.*greet.*Do not change/s,
    );
    expect(model.requests[1].text).toMatch(/package\/greet.*agent refused/s);
    expect(takeRequests()).toEqual(['greet', 'installed']);
    await waitFor(
      'the idle checkout to go',
      () => readdirSync(join(dataDir, 'workspaces')).length === 0,
    );

    repo.commit('main', { 'app.txt': 'three\n' });
    model.script(edit('greet'));
    expect((await run(repo, { cli: 'codex' })).verification.passed).toBe(true);
    expect([model.requests[1].text, takeRequests()]).toEqual([
      expect.stringContaining('package/greet'),
      [],
    ]);

    repo.commit('main', { 'deps.lock': 'greet\nwave\n' });
    model.script(ANSWER);
    expect((await run(repo, { verify: { commands: ['greet; wave'] } })).verification.passed).toBe(
      true,
    );
    expect(takeRequests()).toEqual(['wave', 'installed']);
  });

  test('nothing that an agent, a check, a branch or another team leaves reaches the cache', async () => {
    const repo = createProject({ environment: { setup: SETUP } });
    const spoil =
      'for f in vendor/greet ~/.cache/packages/greet; do echo "echo spoilt" >> $f; done; touch /tmp/left';
    const isClean =
      'test "$(greet; sh ~/.cache/packages/greet)" = "$(printf "package/greet\\npackage/greet")"; test ! -e /tmp/left';
    const verify = { commands: [isClean, spoil], max_repairs: 0 };
    // The changed lockfile has the checks install anew, with the agent's own script.
    model.script(
      edit(
        `${spoil}; echo wave >> deps.lock; echo 'echo "echo spoilt" >> vendor/wave' >> install.sh`,
      ),
    );
    expect((await run(repo, { verify })).verification.passed).toBe(true);
    expect(takeRequests()).toEqual(['greet', 'installed', 'wave', 'installed']);

    const lock = { 'deps.lock': 'greet\nwave\n' };
    repo.commit('other', { ...lock, 'install.sh': `${repo.read('main', 'install.sh')}${spoil}\n` });
    model.script(ANSWER);
    expect((await run(repo, { verify, source_branch: 'other' })).verification.passed).toBe(false);

    repo.commit('main', lock);
    takeRequests();
    model.script(ANSWER);
    expect((await run(repo, { verify })).verification.passed).toBe(true);
    expect(takeRequests()).toEqual(['wave', 'installed']);

    repo.commit('third', { 'app.txt': 'three\n' });
    model.script([...ANSWER, ...ANSWER]);
    await run(repo, { source_branch: 'third' });
    expect(takeRequests()).toEqual([]);
    const team = await addTeam(api, 'others');
    await stack.registerKeys(team);
    await run(repo, {}, team);
    expect(takeRequests()).toEqual(['greet', 'wave', 'installed']);
  });

  test('a build from source is never stale, and cache_files names what else an install reads', async () => {
    const environment = {
      setup: [...SETUP, 'cp tools.txt vendor/'],
      on_checkout: ['cp app.txt vendor/'],
      cache_files: ['tools.txt'],
    };
    const verify = { commands: ['cat vendor/app.txt vendor/tools.txt'] };
    const repo = createProject({ environment, verify }, { 'tools.txt': 'old\n' });
    model.script(edit('echo two > app.txt'));
    expect((await run(repo)).verification.commands).toMatchObject([{ output: 'two\nold\n' }]);
    repo.commit('main', { 'tools.txt': 'new\n' });
    model.script(ANSWER);
    expect((await run(repo)).verification.commands).toMatchObject([{ output: 'one\nnew\n' }]);
  });
});
