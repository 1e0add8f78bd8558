import { codeBlock, codeSpan } from '@codeforge/review';
import { loadPrompt, truncate } from '@codeforge/runtime';
import { listFilesAt, readFilesAt, type Git, type Workspace } from '@codeforge/workspace';
import { decodeText } from '../guidance/decode-text.ts';
import type { Setting } from './assignment.ts';
import { usesRepositorySettings } from './repository-settings.ts';

const NOTES_FOLDER = '.codeforge';
const MAIN_NOTES = ['OVERVIEW', 'ARCHITECTURE', 'CONVENTIONS'].map(
  (name) => `${NOTES_FOLDER}/${name}.md`,
);
const MAX_NOTES = 50;
const MAX_NOTE_CHARACTERS = 16_000;
const MAX_CHARACTERS = 48_000;

const instructionsPrompt = loadPrompt<'instructions'>(
  new URL('../../prompts/instructions.md', import.meta.url),
);
const notesPrompt = loadPrompt<'notes'>(new URL('../../prompts/notes.md', import.meta.url));
const repositoriesPrompt = loadPrompt<'own' | 'others'>(
  new URL('../../prompts/repositories.md', import.meta.url),
);

function describeRepositories({ name, extraCheckouts }: Workspace): string[] {
  if (!name) return [];
  const others = extraCheckouts.map(
    (other) => `- ${codeSpan(`../${other.name}`)}: ${other.isWritable ? 'writable' : 'read-only'}`,
  );
  return [repositoriesPrompt({ own: name, others: others.join('\n') })];
}

/** A note for which no room is left is still named, so that the agent can open it. */
async function readNotes(git: Git, commit: string): Promise<string[]> {
  const listed = (await listFilesAt(git, commit, [NOTES_FOLDER])).filter((path) =>
    /\.md$/i.test(path),
  );
  const main = MAIN_NOTES.filter((path) => listed.includes(path));
  const paths = [...new Set([...main, ...listed])].slice(0, MAX_NOTES);
  const files = await readFilesAt(git, commit, paths);
  let left = MAX_CHARACTERS;
  return paths.flatMap((path) => {
    const bytes = files.get(path);
    if (!bytes) return [];
    const text = truncate(decodeText(bytes), Math.min(left, MAX_NOTE_CHARACTERS));
    left = Math.max(0, left - text.length);
    return `### ${codeSpan(path)}\n\n${codeBlock(text)}`;
  });
}

/** Puts the task's instructions and what the repository has to say before a conversation's first prompt. */
export async function briefAgent(
  { run: { task }, source, mirror, workspace, guidance }: Omit<Setting, 'ask' | 'conversation'>,
  prompt: string,
): Promise<string> {
  const surroundings = [...describeRepositories(workspace), ...guidance];
  if (task.status === 'reviewing') return [...surroundings, prompt].join('\n');
  const { instructions } = task.config;
  const notes = usesRepositorySettings(task)
    ? await readNotes(mirror.git, source.snapshot.baseCommit)
    : [];
  return [
    ...surroundings,
    ...(notes.length > 0 ? [notesPrompt({ notes: notes.join('\n\n') })] : []),
    ...(instructions ? [instructionsPrompt({ instructions })] : []),
    prompt,
  ].join('\n');
}
