import { FakePull, USERS, type FakeForge, type FakeUser, type Post } from '@codeforge/testkit';
import { z } from 'zod';

const User = z.object({ id: z.number() }).transform(({ id }): FakeUser => {
  const user = USERS.find((known) => known.id === id);
  if (!user) throw new Error(`the fake forges have no user with the id ${id}`);
  return user;
});
const SavedPost = z.looseObject({ id: z.number(), author: User, body: z.string() });
const SavedComment = SavedPost.extend({
  commit: z.string(),
  path: z.string(),
  isResolved: z.boolean(),
});
const SavedPull = z.object({
  details: z.looseObject({ author: User }),
  versions: z.array(z.object({ base: z.string(), start: z.string(), head: z.string() })),
  comments: z.array(SavedComment),
  summaries: z.array(SavedPost),
});
const SavedStatus = z.looseObject({
  commit: z.string(),
  context: z.string(),
  state: z.string(),
  description: z.string(),
});
const SavedForge = z.object({
  lastId: z.number(),
  repos: z.array(
    z.object({
      /** The lines of a `git fast-export`, from which the very same commits come back. */
      history: z.array(z.string()),
      pulls: z.array(SavedPull),
      statuses: z.array(SavedStatus),
    }),
  ),
});

function withAuthorId(post: Pick<Post, 'author'>): object {
  return { ...post, author: { id: post.author.id } };
}

/** A fake forge's repositories and pull requests, as JSON. Their files must be text. */
export function saveForge(forge: FakeForge): object {
  return {
    lastId: forge.nextId(),
    repos: [...forge.repos.values()].map((repo) => ({
      history: repo.gitBytes(['fast-export', '--all']).toString().split('\n'),
      pulls: repo.pulls.map(({ details, versions, comments, summaries }) => ({
        details: withAuthorId(details),
        versions,
        comments: comments.map(withAuthorId),
        summaries: summaries.map(withAuthorId),
      })),
      statuses: repo.statuses,
    })),
  };
}

/** Fills an empty forge. It names repositories in the order of their creation, so they keep their paths. */
export function restoreForge(forge: FakeForge, saved: unknown): void {
  const { lastId, repos } = SavedForge.parse(saved);
  while (forge.nextId() < lastId);
  for (const { history, pulls, statuses } of repos) {
    const repo = forge.createRepo();
    repo.gitBytes(['fast-import', '--quiet'], Buffer.from(history.join('\n')));
    repo.statuses.push(...statuses);
    for (const { details, versions, comments, summaries } of pulls) {
      const pull = new FakePull(repo, details);
      pull.versions.push(...versions);
      pull.comments.push(...comments);
      pull.summaries.push(...summaries);
    }
  }
}
