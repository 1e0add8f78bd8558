import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FakeRepo } from './fake-repo.ts';

/** Each pattern is an extended regular expression, without a single quote. */
export interface PushRules {
  email?: string;
  message?: string;
  branch?: string;
  /** Commits must be signed with this public SSH key. */
  signedBy?: string;
  /** Only GitLab has this. */
  needsSignOff?: boolean;
  /** Only GitHub has this: the token may not write workflow files. */
  protectsWorkflows?: boolean;
}

type Wording = Record<'email' | 'message' | 'branch' | 'signature', string>;

const WORDINGS: Record<FakeRepo['type'], Wording & { intro: string }> = {
  github: {
    intro: 'error: GH013: Repository rule violations found for $ref.\n- ',
    email: 'Committer email must match a given regex pattern: $EMAIL',
    message: 'Commit message must match a given regex pattern: $MESSAGE',
    branch: 'Branch name must match a given regex pattern: $BRANCH',
    signature: 'Commits must have verified signatures.',
  },
  gitlab: {
    intro: 'GitLab: ',
    email: "Committer's email '$email' does not follow the pattern '$EMAIL'",
    message: "Commit message does not follow the pattern '$MESSAGE'",
    branch: "Branch name '$branch' does not follow the pattern '$BRANCH'",
    signature: 'Commit must be signed with a GPG key',
  },
};

/** Installs a real pre-receive hook that checks each new commit, and refuses in the forge's words. */
export function enforcePushRules(repo: FakeRepo, rules: PushRules): void {
  const { email = '', message = '', branch = '', signedBy } = rules;
  const words = WORDINGS[repo.type];
  const signers = join(repo.dir, 'allowed-signers');
  writeFileSync(signers, `* ${signedBy}\n`);
  repo.git('config', 'gpg.ssh.allowedSignersFile', signers);
  const commitChecks = [
    `echo "$email" | grep -Eq "$EMAIL" || refuse "${words.email}"`,
    `git log -1 --format=%s $commit | grep -Eq "$MESSAGE" || refuse "${words.message}"`,
    rules.needsSignOff &&
      `git log -1 --format=%B $commit | grep -q '^Signed-off-by: ' || refuse 'Commit message must contain a DCO signoff'`,
    signedBy && `git verify-commit $commit 2>/dev/null || refuse "${words.signature}"`,
  ];
  const workflowCheck = `path=$(git diff --name-only main $new -- .github/workflows | head -1)
[ -z "$path" ] || { echo "refusing to allow a GitHub App to create or update workflow \\\`$path\\\` without \\\`workflows\\\` permission"; exit 1; }`;
  const script = `#!/bin/sh
EMAIL='${email}' MESSAGE='${message}' BRANCH='${branch}'
refuse() { echo "${words.intro}$1"; exit 1; }
read -r old new ref
branch=\${ref#refs/heads/}
echo "$branch" | grep -Eq "$BRANCH" || refuse "${words.branch}"
${rules.protectsWorkflows ? workflowCheck : ''}
for commit in $(git rev-list $new --not --all); do
email=$(git log -1 --format=%ce $commit)
${commitChecks.filter(Boolean).join('\n')}
done
`;
  mkdirSync(join(repo.dir, 'hooks'), { recursive: true });
  writeFileSync(join(repo.dir, 'hooks/pre-receive'), script, { mode: 0o755 });
}
