import type { Snapshot } from '../checkout/snapshot.ts';
import {
  signOff,
  splitTrailers,
  withSignOffMoved,
  withTrailers,
} from '../commits/commit-message.ts';
import {
  findCommit,
  workKey,
  writeCommit,
  type Commit,
  type NewCommit,
  type Sign,
} from '../commits/commit-object.ts';
import { formatIdentity, type Identity } from '../commits/identity.ts';
import { keepNewest, snapshotRange } from '../commits/merged-commits.ts';
import type { Git } from '../git/git.ts';
import { unbundle } from '../git/unbundle.ts';

/** How commits are written for a push. */
export interface CommitStyle {
  /** Unset, each commit keeps the identity that it was recorded with. */
  identity?: Identity;
  sign?: Sign;
  signsOff?: boolean;
  /** If this is set, all the new commits become one with this message. */
  message?: string;
}

/** A snapshot's commits, set against what the remote has. */
export interface OutgoingCommits {
  head: string;
  /** The snapshot's commits by id. */
  commits: Map<string, Commit>;
  /** For each of them that the remote has, in whatever style it was pushed, its id there. */
  published: Map<string, string>;
}

export async function readOutgoingCommits(
  git: Git,
  snapshot: Snapshot,
  remoteTips: string[],
): Promise<OutgoingCommits> {
  await using _held = git.objects.hold();
  const log = [
    'log',
    '--topo-order',
    '--format=%H %T %ct',
    ...remoteTips,
    `^${snapshot.baseCommit}`,
    '--',
  ];
  const [ids, listing] = await Promise.all([
    git.text(['rev-list', ...snapshotRange(snapshot), '--']),
    remoteTips.length > 0 ? git.text(log) : '',
  ]);
  const remote = [...listing.matchAll(/^(\w+) (.+)/gm)];
  const remoteIds = new Set(remote.map(([, id]) => id));
  const byWork = new Map(remote.map(([, id = '', key = '']) => [key, id]));
  const found = await Promise.all(
    ids
      .split('\n')
      .filter(Boolean)
      .map((id) => findCommit(git, id)),
  );
  const commits = new Map(found.flatMap((commit) => (commit ? [[commit.id, commit]] : [])));
  const published = new Map<string, string>();
  for (const [id, commit] of commits) {
    const there = remoteIds.has(id) ? id : commit.isOwn && byWork.get(workKey(commit));
    if (there) published.set(id, there);
  }
  return { head: snapshot.headCommit, commits, published };
}

/** Lists our commits that the remote lacks, each after its parents. A person's commit ends the walk. */
export function listUnpublished({ head, commits, published }: OutgoingCommits): Commit[] {
  const found = new Set<Commit>();
  function visit(id: string): void {
    const commit = commits.get(id);
    if (!commit?.isOwn || published.has(id) || found.has(commit)) return;
    commit.parents.forEach(visit);
    found.add(commit);
  }
  visit(head);
  return [...found];
}

/** Writes one commit in a style. */
export function writeStyled(git: Git, commit: NewCommit, style: CommitStyle): Promise<string> {
  const { identity = commit.identity, sign, signsOff } = style;
  const moved = withSignOffMoved(commit.message, commit.identity, identity);
  const message = signsOff ? withTrailers(moved, [signOff(identity)]) : moved;
  return writeCommit(git, { ...commit, identity, message }, sign);
}

function hasStyle(
  commit: Commit,
  { identity = commit.identity, sign, signsOff }: CommitStyle,
): boolean {
  return !sign && !signsOff && formatIdentity(identity) === formatIdentity(commit.identity);
}

/**
 * Returns the snapshot's head as it is pushed. What the remote has is never written again, so the
 * push is a fast-forward even if the identity or the signing key has changed since the last.
 */
export async function styleCommits(
  git: Git,
  outgoing: OutgoingCommits,
  style: CommitStyle,
): Promise<string> {
  const ids = new Map(outgoing.published);
  const pushedAs = (id: string): string => ids.get(id) ?? id;
  const unpublished = listUnpublished(outgoing);
  const last = unpublished.at(-1);
  if (last && style.message) {
    const outside = unpublished
      .flatMap(({ parents }) => parents)
      .filter((parent) => !unpublished.some(({ id }) => id === parent));
    const parents = await keepNewest(git, outside.map(pushedAs));
    const trailers = unpublished.flatMap(({ message }) => splitTrailers(message).trailers);
    return writeStyled(
      git,
      { ...last, parents, message: withTrailers(style.message, trailers) },
      style,
    );
  }
  for (const commit of unpublished) {
    const parents = commit.parents.map(pushedAs);
    if (hasStyle(commit, style) && parents.join() === commit.parents.join()) continue;
    ids.set(commit.id, await writeStyled(git, { ...commit, parents }, style));
  }
  return pushedAs(outgoing.head);
}

/** Returns true if a remote's commit is a snapshot's head, as a push signed or restyled it. */
export async function isPushedHead(
  git: Git,
  { bundle, headCommit }: Snapshot,
  commit: string,
): Promise<boolean> {
  // Another worker may have made the push. If the bundle's base has gone, its head is not found.
  if (bundle) await unbundle(git, bundle).catch(() => undefined);
  const [ours, theirs] = await Promise.all([headCommit, commit].map((id) => findCommit(git, id)));
  return Boolean(ours && theirs && workKey(ours) === workKey(theirs));
}
