import { SYSTEM_PATH, TestRepo } from '@codeforge/testkit';
import { createGit } from '@codeforge/workspace';
import { expect, test } from '@jest/globals';
import { DEFAULT_POLICY } from '../policy/review-policy.ts';
import { readEffectivePolicy } from './read-policy.ts';

const STRICT = 'review:\n  approve: no\n';
const NEVER_APPROVES = { ...DEFAULT_POLICY, mayApprove: false };

test.each([
  [{ 'a.txt': '' }, DEFAULT_POLICY, []],
  [{ '.codeforge.yml': STRICT }, NEVER_APPROVES, []],
  [{ '.codeforge.yaml': STRICT }, NEVER_APPROVES, []],
  [
    { '.codeforge.yaml': 'review:\n  aprove: no' },
    DEFAULT_POLICY,
    [/^\.codeforge\.yaml, line 2: /],
  ],
  [
    { '.codeforge.yml': STRICT, '.codeforge.yaml': '# old' },
    NEVER_APPROVES,
    [/keep one of the two/],
  ],
])(
  'the policy of a commit with %j is read, or a note says why not',
  async (files, policy, notes) => {
    const repo = new TestRepo();
    const git = createGit(
      ({ argv, env }) => ({ argv, env: { ...env, PATH: SYSTEM_PATH }, cwd: repo.dir }),
      new AbortController().signal,
    );
    const limits = { approve: true, allowed_models: [] };
    expect(await readEffectivePolicy(git, repo.commit('main', files), limits)).toEqual({
      policy,
      notes: notes.map((note) => expect.stringMatching(note)),
    });
  },
);
