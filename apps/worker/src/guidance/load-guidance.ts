import { CodeForgeError, loadPrompt, truncate } from '@codeforge/runtime';
import { addGuidance, locateGuidance, type Workspace } from '@codeforge/workspace';
import { hasDiff, trustedCommitOf, type RunSource } from '../run/run-source.ts';
import type { Run } from '../run/run.ts';
import { NO_GUIDANCE, type GuidanceSet } from './guidance-set.ts';
import { readGuides, type GuideSource } from './read-guides.ts';
import { readSkills } from './read-skills.ts';

const MAIN_GUIDES_CHARACTERS = 48_000;
const EXTRA_GUIDES_CHARACTERS = 8000;
const MAX_NAMED_PATHS = 10;

const guidesPrompt = loadPrompt<'guides'>(new URL('../../prompts/guides.md', import.meta.url));
const skillsPrompt = loadPrompt<'skills'>(new URL('../../prompts/skills.md', import.meta.url));

/** Skips guidance whose files are too many to list, so that the task still runs. */
function unlessTooLarge(what: string, loading: Promise<GuidanceSet>): Promise<GuidanceSet> {
  return loading.catch((error: unknown) => {
    if (!(error instanceof CodeForgeError && error.code === 'too_large')) throw error;
    return { ...NO_GUIDANCE, leftOut: [what] };
  });
}

export async function reportLeftOut({ task, log }: Run, paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  const named = paths.slice(0, MAX_NAMED_PATHS).map((path) => truncate(path, 200));
  const more = paths.length > named.length ? ` and ${paths.length - named.length} more` : '';
  const content = `the agent is not given ${named.join(', ')}${more}: past a limit, or a link that leads to nothing in the repository`;
  await log.note(task.config.cli, content);
}

/**
 * Reads the base commit's skills and AGENTS.md files from the mirror, which no agent can change.
 * Copies the files into the workspace, and returns the prompt sections that describe them.
 */
export async function loadGuidance(
  { kind }: Run,
  source: RunSource,
  checkedOut: Workspace,
): Promise<{ workspace: Workspace; sections: string[]; leftOut: string[] }> {
  const guideMode = kind.agent?.guides ?? 'none';
  if (guideMode === 'none') return { workspace: checkedOut, sections: [], leftOut: [] };
  const { mirror, extras } = source;
  const commit = trustedCommitOf(source);
  const isQuoted = guideMode === 'quoted' || !hasDiff(source.snapshot);
  const locate = (path: string): string => locateGuidance(checkedOut, path);
  const guidesOf = (from: GuideSource, budget: number): Promise<GuidanceSet> =>
    unlessTooLarge('the AGENTS.md files', readGuides(from, isQuoted ? budget : 0, locate));
  const [skills, ...guides] = await Promise.all([
    unlessTooLarge('the skills', readSkills(mirror.git, commit, locate)),
    guidesOf({ git: mirror.git, commit, memoDir: mirror.dir }, MAIN_GUIDES_CHARACTERS),
    ...extras
      .filter(({ isWritable }) => isWritable)
      .map(({ mirror: { git, dir }, snapshot: { baseCommit, name } }) =>
        guidesOf({ git, commit: baseCommit, memoDir: dir, name }, EXTRA_GUIDES_CHARACTERS),
      ),
  ]);

  const sets = [skills, ...guides];
  const { workspace, refused } = await addGuidance(
    checkedOut,
    sets.flatMap(({ files }) => files),
  );
  const leftOut = [...sets.flatMap((set) => set.leftOut), ...refused];
  const guideEntries = guides.flatMap(({ entries }) => entries);
  const sections = [
    ...(guideEntries.length > 0 ? [guidesPrompt({ guides: guideEntries.join('\n\n') })] : []),
    ...(skills.entries.length > 0 ? [skillsPrompt({ skills: skills.entries.join('\n') })] : []),
  ];
  return { workspace, sections, leftOut };
}
