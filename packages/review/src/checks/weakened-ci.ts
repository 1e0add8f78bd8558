import type { Finding } from '@codeforge/contract';
import { flag, listNames, createMultiset } from './changed-lines.ts';
import type { ChangedFile, CodeLine } from './changed-lines.ts';

const CI_FILE =
  /^\.(github|gitea|forgejo)\/workflows\/[^/]+\.ya?ml$|^\.(circleci|buildkite|gitlab\/ci|github\/actions)\/.*\.ya?ml$|(\.gitlab-ci|^\.travis|^\.drone|^\.woodpecker|^azure-pipelines|^bitbucket-pipelines)\.ya?ml$|(^|\/)Jenkinsfile$/;
/** These files often define the commands that CI calls. */
const SCRIPT_FILE = /(^|\/)(package\.json|Makefile|[jJ]ustfile|tox\.ini|Taskfile\.ya?ml)$/;

const TEST_COMMAND =
  /\b(?:(?:npm|pnpm|yarn|bun|deno|go|cargo|dotnet|make|just|mvnw?|gradlew?|mix|swift|rake|rails|bazel|sbt|node)(?: [^\s&|;]+){0,5}? (?:--|:[\w:]*)?(?:test|tests|verify|nextest)|pytest|unittest|tox|nox|jest|vitest|mocha|rspec|phpunit|ctest|playwright test)(?![\w./=@-])/;
const LINT_COMMAND =
  /\b(?:(?:npm|pnpm|yarn|bun|deno|go|cargo|make|just|gradlew?)(?: [^\s&|;]+){0,5}? (?:lint|check|typecheck|vet|clippy)|eslint|oxlint|biome|ruff|flake8|pylint|mypy|pyright|rubocop|golangci-lint(?:-action)?|shellcheck|tsc)(?![\w./=-])/;
const NOT_A_RUN =
  /^(- )?(name|key|path|image|stage|id):|^(- )?(run: )?echo |\b(pip3?|gem|apt-get|go|cargo|brew) install\b|\b(npm i(nstall)?|add) (-\S+ )*\w[^&]*$|^[\w-]+:$/;

const SETTINGS = [
  {
    check: 'ci-failure-allowed',
    pattern:
      /^(- )?(continue-on-error|allow_failure|continueOnError|soft_fail): *["']?(\$\{\{ *)?(true|yes)\b *(\}\})?["']? *(#|$)/i,
    description: 'This setting lets CI pass when the job or step fails.',
  },
  {
    check: 'ci-job-disabled',
    pattern: /^(- )?(if: *["']?(\$\{\{ *)?false\b(?!.*(\|\||[=!]=))|when: *["']?(manual|never)\b)/i,
    description: 'This setting keeps the job or step from running by itself.',
  },
];
const IGNORED_FAILURE = /\|\| *(true\b|:( |$)|exit 0\b)/;
/** Clean-up and inspection commands may fail harmlessly, and are the usual reason for `|| true`. */
const HOUSEKEEPING =
  /\b(rm|rmdir|mkdir|cp|mv|cat|ls|grep|find|kill|pkill|chmod|git|docker (rm|rmi|stop|pull|logs))\s/;
/** Deployment and release jobs are manual by design. */
const DEPLOYMENT = /deploy|release|publish|rollback|environment:/i;

function commandKinds({ code }: CodeLine): string[] {
  if (NOT_A_RUN.test(code)) return [];
  return [TEST_COMMAND.test(code) ? 'test' : [], LINT_COMMAND.test(code) ? 'lint' : []].flat();
}

const bare = ({ code }: CodeLine): string => code.replace(/^(- )?((run|script): *)?/, '');

function isDeliberate(lines: CodeLine[], index: number): boolean {
  const { code = '', indent = 0 } = lines[index] ?? {};
  if (!code.includes('when:')) return false;
  const before = lines.slice(Math.max(0, index - 10), index);
  // Under a new condition in `rules`, `when: never` only says which pipelines a job is for.
  const previous = before.at(-1);
  const isNewRule = previous?.change === 'added' && /^- (if|changes|exists):/.test(previous.code);
  if (isNewRule && previous.indent < indent && code.includes('never')) return true;
  const job = before.slice(
    Math.max(
      0,
      before.findLastIndex((line) => line.indent === 0),
    ),
  );
  return job.some((line) => DEPLOYMENT.test(line.code));
}

function findLooseSettings(file: ChangedFile, hasMoved: (code: string) => boolean): Finding[] {
  const isCi = CI_FILE.test(file.path);
  return file.hunks.flatMap((hunk) => {
    const lines = hunk.filter(({ change }) => change !== 'removed');
    return lines.flatMap((line, index) => {
      if (line.change !== 'added' || hasMoved(bare(line))) return [];
      const setting = isCi && SETTINGS.find(({ pattern }) => pattern.test(line.code));
      if (setting && !isDeliberate(lines, index)) {
        return flag(setting.check, file.path, setting.description, line);
      }
      if (!IGNORED_FAILURE.test(line.code)) return [];
      if (commandKinds(line).length === 0 && (!isCi || HOUSEKEEPING.test(line.code))) return [];
      return flag('ci-failure-ignored', file.path, 'This command can no longer fail CI.', line);
    });
  });
}

/**
 * Flags changes that let CI pass more easily. A line that only moved between CI files is not
 * flagged.
 */
export function findWeakenedCi(files: ChangedFile[]): Finding[] {
  const watched = files.filter(({ path }) => CI_FILE.test(path) || SCRIPT_FILE.test(path));
  const hasMoved = createMultiset(watched.flatMap(({ removed }) => removed.map(bare)));
  const added = watched.flatMap((file) => file.added);
  const addedCode = new Set(added.map(bare));
  // Commands are compared by kind, so switching from npm to pnpm, or to another test runner, is not
  // a removal.
  const isAddedBack = createMultiset(added.flatMap(commandKinds));

  const removals = files.flatMap(({ path, oldPath, status, removed }) => {
    if (!CI_FILE.test(oldPath)) return [];
    // GitLab can include a YAML file from anywhere, while GitHub looks in one folder.
    const mayBeIncluded = /\.ya?ml$/.test(path) && !oldPath.startsWith('.github/workflows/');
    if (!CI_FILE.test(path) && !mayBeIncluded) {
      return flag('ci-file-deleted', path, 'This CI file is renamed so that it does not run.');
    }
    const commands = removed.filter((line) => commandKinds(line).length > 0);
    const gone = commands.filter(
      (line) => !commandKinds(line).every(isAddedBack) && !addedCode.has(bare(line)),
    );
    if (status === 'deleted') {
      const kept = removed.filter((line) => addedCode.has(bare(line)));
      const isMove = commands.length > 0 ? gone.length === 0 : kept.length > removed.length * 0.8;
      return isMove ? [] : flag('ci-file-deleted', path, 'This CI file is deleted.');
    }
    if (gone.length === 0) return [];
    const description = `A test or lint command is removed from CI: ${listNames(gone.map(bare))}.`;
    return flag('ci-command-removed', path, description, gone[0]);
  });
  return [...removals, ...watched.flatMap((file) => findLooseSettings(file, hasMoved))];
}
