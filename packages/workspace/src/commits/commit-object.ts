import { CodeForgeError } from '@codeforge/runtime';
import type { Git } from '../git/git.ts';
import { DEFAULT_IDENTITY, formatIdentity, type Identity } from './identity.ts';

const MAX_COMMIT_BYTES = 2 ** 20;
/**
 * Git reads this zone as UTC, but never writes it. It tells our commits from people's, whichever
 * account made them, and only ours may be rewritten for a push.
 */
const OWN_ZONE = '-0000';

/** Returns the armored signature of a commit object. */
export type Sign = (payload: Buffer) => string;

export interface NewCommit {
  tree: string;
  parents: string[];
  identity: Identity;
  /** The commit's time, in seconds since 1970. */
  seconds: number;
  message: string;
}

export interface Commit extends NewCommit {
  id: string;
  /** True if CodeForge recorded the commit, and has not signed it. */
  isOwn: boolean;
}

function decodeMessage(bytes: Buffer, encoding = 'utf-8'): string {
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    return bytes.toString();
  }
}

function parseCommit(id: string, content: Buffer): Commit | undefined {
  const end = content.includes('\n\n') ? content.indexOf('\n\n') : content.length;
  const header = content.toString('utf8', 0, end);
  const [, tree, parents = ''] =
    /^tree ([\da-f]{40})\n((?:parent [\da-f]{40}\n)*)/.exec(header) ?? [];
  if (!tree) return undefined;
  const [, name = '', email = '', seconds = '0', zone] =
    /^committer ([^<\n]*) <([^>\n]*)> (\d{1,12}) (\S+)$/m.exec(header) ?? [];
  return {
    id,
    tree,
    parents: parents.match(/[\da-f]{40}/g) ?? [],
    identity: { name, email },
    seconds: Number(seconds),
    message: decodeMessage(
      content.subarray(end + 2),
      /^encoding (.+)/m.exec(header)?.[1],
    ).trimEnd(),
    isOwn: (zone === OWN_ZONE || email === DEFAULT_IDENTITY.email) && !/^gpgsig /m.test(header),
  };
}

/** Reads a commit by its id or by a ref's name. One that is larger than `maxBytes` is not found. */
export async function findCommit(
  git: Git,
  name: string,
  maxBytes = MAX_COMMIT_BYTES,
): Promise<Commit | undefined> {
  const object = await git.objects.read(`${name}^{commit}`, maxBytes);
  return object.status === 'read' ? parseCommit(object.id, object.content) : undefined;
}

export async function getCommit(git: Git, name: string): Promise<Commit> {
  const commit = await findCommit(git, name);
  if (commit) return commit;
  throw new CodeForgeError('run_failed', `the commit ${name} is missing, or larger than 1 MB`);
}

/** Writes a commit and returns its id. The same fields always give the same id. */
export function writeCommit(git: Git, commit: NewCommit, sign?: Sign): Promise<string> {
  const { tree, parents, identity, seconds, message } = commit;
  const person = `${formatIdentity(identity)} ${seconds} ${OWN_ZONE}`;
  const header = [
    `tree ${tree}`,
    ...parents.map((parent) => `parent ${parent}`),
    `author ${person}`,
    `committer ${person}`,
  ].join('\n');
  const body = `\n\n${message}\n`;
  const signature = sign && `\ngpgsig ${sign(Buffer.from(header + body)).replaceAll('\n', '\n ')}`;
  const input = header + (signature ?? '') + body;
  return git.text(['hash-object', '-t', 'commit', '-w', '--stdin'], { input });
}

/**
 * A push may change a commit's identity, message and signature, but never its tree or its time.
 * Those two therefore find it again on the remote.
 */
export function workKey({ tree, seconds }: Pick<Commit, 'tree' | 'seconds'>): string {
  return `${tree} ${seconds}`;
}
