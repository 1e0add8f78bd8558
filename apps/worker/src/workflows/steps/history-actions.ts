import { CodeForgeError, invalidField, truncate } from '@codeforge/runtime';
import type { Action } from '@codeforge/workflows';
import {
  fetchRevision,
  findLastTag,
  listChanges,
  listFilesAt,
  readDiff,
} from '@codeforge/workspace';
import type { StepContext, StepWork } from './step-work.ts';
import { openStepMirror } from './open-step-repo.ts';
import { splitDiff } from './split-diff.ts';

const MAX_FILES = 200;
const MAX_LOG_CHARACTERS = 8000;

export async function listFiles(
  context: StepContext,
  step: Action<'list_files'>,
): Promise<StepWork> {
  const paths = step.paths.split(',').flatMap((path) => path.trim().replace(/^\//, '') || []);
  if (paths.length === 0 || paths.some((path) => /(^|\/)\.\.(\/|$)|^\/|\0/.test(path)))
    throw invalidField('paths', 'must be files or folders inside the repository');
  const mirror = await openStepMirror(context, step);
  const commit = await fetchRevision(mirror, step.ref);
  const files = await listFilesAt(mirror.git, commit, paths);
  return { result: { commit, files: files.slice(0, MAX_FILES) } };
}

/** A checkout has no tags and no network, so the comparison is made in the mirror. */
export async function readChanges(
  context: StepContext,
  step: Action<'read_changes'>,
): Promise<StepWork> {
  const mirror = await openStepMirror(context, step);
  const { git } = mirror;
  const commit = await fetchRevision(mirror, step.ref);
  const last = await findLastTag(mirror, commit, step.since_tag);
  if (!last) {
    const wanted = step.since_tag ? `tag like "${step.since_tag}"` : 'tag';
    const message = `there is no ${wanted} before ${commit}; tag the last release`;
    throw new CodeForgeError('provider_refused', message);
  }
  const range = `${last.commit}..${commit}`;
  const [count, log, files, diff] = await Promise.all([
    git.text(['rev-list', '--count', range]),
    git.text(['log', '--max-count=500', '--format=%h %s', range]),
    listChanges(git, last.commit, commit),
    readDiff(git, last.commit, commit),
  ]);
  const paths = files.map(({ path }) => path);
  return {
    result: {
      commit,
      tag: last.tag,
      commits: Number(count),
      log: truncate(log, MAX_LOG_CHARACTERS),
      files: paths.length,
      ...splitDiff(diff, paths),
    },
  };
}
