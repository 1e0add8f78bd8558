import { CodeForgeError } from '@codeforge/runtime';
import type { ReviewTarget } from '../local-review.ts';
import type { Checkout } from './open-checkout.ts';

/**
 * The commits to compare in the user's repository. A commit is undefined if there is none yet, as
 * in a new repository.
 */
export interface Range {
  from: string | undefined;
  to: string | undefined;
  /** The commit from which the policy and the guides are read. */
  policyCommit: string | undefined;
  hasWorkingTree: boolean;
  description: string;
}

const DEEPEN =
  'this clone is shallow; run `git fetch --unshallow`, or in CI set `fetch-depth: 0` or `GIT_DEPTH: 0`';
const MAX_DESCRIBED_COMMITS = 50;

const refuse = (message: string): CodeForgeError => new CodeForgeError('invalid_input', message);

async function findCommit({ find }: Checkout, name: string): Promise<string | undefined> {
  if (/^[-^]|\0/.test(name)) return undefined;
  return find('rev-parse', '--verify', '--quiet', `${name}^{commit}`);
}

async function findCommitRange(checkout: Checkout, name: string): Promise<Range> {
  const to = await findCommit(checkout, name);
  if (!to)
    throw refuse(`there is no commit "${name}" here${checkout.isShallow ? `, and ${DEEPEN}` : ''}`);
  // At the edge of a shallow clone, only the raw commit object still names its parent.
  const [headers = ''] = (await checkout.git.text(['cat-file', 'commit', to])).split('\n\n', 1);
  const from = /^parent (\w+)$/m.exec(headers)?.[1];
  if (from && !(await findCommit(checkout, from)))
    throw refuse(`the parent of ${name} is missing, as ${DEEPEN}`);
  const description = await describe(checkout, `${to}^!`);
  return { from, to, policyCommit: from, hasWorkingTree: false, description };
}

function describe({ git }: Checkout, range: string): Promise<string> {
  const shape = ['--format=%B', '--encoding=UTF-8', '--no-show-signature', '--reverse'];
  return git.text(['log', ...shape, `--max-count=${MAX_DESCRIBED_COMMITS}`, range, '--']);
}

export async function findRange(checkout: Checkout, target: ReviewTarget): Promise<Range> {
  const { base, commit, uncommitted } = target;
  if (commit !== undefined && (base !== undefined || uncommitted))
    throw refuse('a commit is reviewed alone, without a base or uncommitted changes');
  if (commit !== undefined) return findCommitRange(checkout, commit);

  const to = await findCommit(checkout, 'HEAD');
  if (base === undefined)
    return { from: to, to, policyCommit: to, hasWorkingTree: true, description: '' };
  if (!to) throw refuse('this branch has no commit yet; review its uncommitted changes alone');

  // A CI checkout has no local branches, so try the remote-tracking branch too.
  const tip = (await findCommit(checkout, base)) ?? (await findCommit(checkout, `origin/${base}`));
  if (!tip) {
    const remedy = `check the name, or run \`git fetch origin ${base}:refs/remotes/origin/${base}\``;
    const also = checkout.isShallow ? `. Also, ${DEEPEN}` : '';
    throw refuse(`there is no branch "${base}" here; ${remedy}${also}`);
  }
  const from = await checkout.find('merge-base', tip, to);
  if (!from)
    throw refuse(
      `HEAD shares no history with ${base}${checkout.isShallow ? `, as ${DEEPEN}` : ''}`,
    );
  const description = await describe(checkout, `${from}..${to}`);
  return { from, to, policyCommit: tip, hasWorkingTree: uncommitted === true, description };
}
