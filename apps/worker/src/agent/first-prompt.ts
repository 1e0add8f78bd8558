import { codeBlock, codeSpan } from '@codeforge/review';
import { loadPrompt, truncate } from '@codeforge/runtime';
import { listFilesAt, readFilesAt, type Git, type Workspace } from '@codeforge/workspace';
import { describeCheckout } from '../repositories/not-carried.ts';
import { decodeText } from '../guidance/decode-text.ts';
import type { AgentPlan } from '../run/run-kind.ts';
import type { CheckedOutRun } from './ask-agent.ts';

const NOTES_FOLDER = '.codeforge';
const MAIN_NOTES = ['OVERVIEW', 'ARCHITECTURE', 'CONVENTIONS'].map(
  (name) => `${NOTES_FOLDER}/${name}.md`,
);
const MAX_NOTES = 50;
const MAX_NOTE_CHARACTERS = 16_000;
const MAX_CHARACTERS = 48_000;

const commitsPrompt = loadPrompt(new URL('../../prompts/commits.md', import.meta.url));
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

/**
 * Quotes the notes within a budget. A note that does not fit is still named, for the agent to open.
 */
async function readNotes(git: Git, commit: string): Promise<string[]> {
  const listed = (await listFilesAt(git, commit, [NOTES_FOLDER])).filter((path) =>
    /\.md$/i.test(path),
  );
  const main = MAIN_NOTES.filter((path) => listed.includes(path));
  const paths = [...new Set([...main, ...listed])].slice(0, MAX_NOTES);
  const files = await readFilesAt(git, commit, paths);
  let remaining = MAX_CHARACTERS;
  return paths.flatMap((path) => {
    const bytes = files.get(path);
    if (!bytes) return [];
    const text = truncate(decodeText(bytes), Math.min(remaining, MAX_NOTE_CHARACTERS));
    remaining = Math.max(0, remaining - text.length);
    return `### ${codeSpan(path)}\n\n${codeBlock(text)}`;
  });
}

/** Writes a conversation's first prompt: what the repository says, the task's instructions, the request. */
export async function writeFirstPrompt(
  { kind, source, workspace }: CheckedOutRun,
  { readsNotes, instructions }: AgentPlan,
  guidance: string[],
  request: string,
): Promise<string> {
  const notes = readsNotes ? await readNotes(source.mirror.git, source.snapshot.baseCommit) : [];
  return [
    ...describeRepositories(workspace),
    ...(kind.mayWrite ? [commitsPrompt({})] : []),
    ...(await describeCheckout(workspace)),
    ...guidance,
    ...(notes.length > 0 ? [notesPrompt({ notes: notes.join('\n\n') })] : []),
    ...(instructions ? [instructionsPrompt({ instructions })] : []),
    request,
  ].join('\n');
}
