export const DEFAULT_BRANCH_PREFIX = 'codeforge/';

const MAX_WORDS = 5;
const MAX_WORD_CHARACTERS = 20;

/**
 * Returns a task's branch name. The name depends only on the task, so every retry pushes to the
 * same branch.
 */
export function branchName(
  { id, prompt }: { id: string; prompt: string },
  prefix = DEFAULT_BRANCH_PREFIX,
): string {
  const ascii = prompt
    .slice(0, 1000)
    .normalize('NFKD')
    .replaceAll(/[\p{M}'’]/gu, '')
    .toLowerCase();
  const words = (ascii.match(/[a-z\d]+/g) ?? ['task']).slice(0, MAX_WORDS);
  return `${prefix}${words.map((word) => word.slice(0, MAX_WORD_CHARACTERS)).join('-')}-${id.slice(0, 8)}`;
}

/** People may use a prefix such as `feature/` too, so there the name must also end in a task's id. */
export function isTaskBranch(branch: string, prefix: string): boolean {
  if (branch.startsWith(DEFAULT_BRANCH_PREFIX)) return true;
  return branch.startsWith(prefix) && /-[\da-f]{8}$/.test(branch);
}
