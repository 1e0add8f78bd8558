import { lstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import {
  BOTH_POLICY_FILES,
  MAX_POLICY_BYTES,
  POLICY_FILE,
  POLICY_FILES,
  readPolicyBounded,
  readTaskPolicyBounded,
  type TaskPolicy,
} from '@codeforge/review/policy';
import { CodeForgeError } from '@codeforge/runtime/basics';
import { workingDirectory } from '../local/working-directory.ts';
import { hint, print } from '../terminal/print.ts';
import { addSections, formatSections } from './add-sections.ts';
import { proposeEnvironment } from './propose-environment.ts';
import { findRoot, readProject } from './read-project.ts';

export interface InitFlags {
  dryRun?: boolean;
}

type Settings = Extract<TaskPolicy, { status: 'read' }>['settings'];

const NOTHING_FOUND =
  'found no lockfile or manifest of npm, pnpm, yarn, pip, uv, Go, Cargo, Maven or Gradle at the root; write an environment as docs/environments.md shows';

const refusal = (message: string): CodeForgeError => new CodeForgeError('invalid_input', message);

/** A link is refused, because a stranger's repository could point it at any file of the user's. */
function readPolicyFile(root: string): { name: string; bytes?: Buffer } {
  const found = POLICY_FILES.flatMap((name) => {
    const stats = lstatSync(join(root, name), { throwIfNoEntry: false });
    return stats ? { name, stats } : [];
  });
  if (found.length > 1) throw refusal(`${POLICY_FILE}: ${BOTH_POLICY_FILES}`);
  if (!found[0]) return { name: POLICY_FILE };
  const { name, stats } = found[0];
  if (!stats.isFile() || stats.size > MAX_POLICY_BYTES)
    throw refusal(`${name} must be an ordinary file of at most 64 KB`);
  return { name, bytes: readFileSync(join(root, name)) };
}

/** Reads a file as `codeforge validate` does, and throws `failure` with its problems. */
async function readSettings(bytes: Buffer, failure: string): Promise<Settings> {
  const [review, task] = [await readPolicyBounded(bytes), await readTaskPolicyBounded(bytes)];
  if (task.status === 'read' && review.problems.length === 0) return task.settings;
  const problems = [...review.problems, ...(task.status === 'faulty' ? task.problems : [])];
  throw refusal(`${failure}: ${[...new Set(problems)].join('; ')}`);
}

/** Proposes an environment for the repository here, and adds it to `.codeforge.yml`. */
export async function init({ dryRun }: InitFlags): Promise<void> {
  const root = findRoot(workingDirectory());
  const { name, bytes } = readPolicyFile(root);
  const shown = relative(workingDirectory(), join(root, name));
  const { environment, verify } = bytes
    ? await readSettings(bytes, `${shown} is not valid, so it was left alone`)
    : {};
  if (environment && !dryRun)
    return hint(
      `${shown} has an environment, so nothing was changed. --dry-run shows the proposal.`,
    );

  const proposal = proposeEnvironment(readProject(root));
  if (!proposal) throw refusal(NOTHING_FOUND);
  const { names, commands, notes } = proposal;
  const sections = {
    environment: proposal.environment,
    ...(!verify && commands.length > 0 && { verify: { commands } }),
  };
  print(formatSections(sections).trimEnd());
  if (!verify && commands.length === 0)
    hint('No test command was found. Add yours as verify.commands.');
  if (verify?.setup)
    hint('verify.setup still runs, after the environment. Take out what it repeats.');
  for (const note of notes) hint(note);
  if (dryRun) return;

  const extended = addSections(bytes ?? Buffer.alloc(0), sections);
  await readSettings(extended, `${shown} would not be valid with this, so it was left alone`);
  writeFileSync(join(root, name), extended, { flag: bytes ? 'w' : 'wx' });
  hint(
    `${bytes ? 'Added this to' : 'Wrote'} ${shown}, for ${names.join(' and ')}. Check it, and commit it.`,
  );
  hint(
    'Set-up downloads only from hosts that the server allows, as with sandbox.setup_hosts: [public_registries].',
  );
}
