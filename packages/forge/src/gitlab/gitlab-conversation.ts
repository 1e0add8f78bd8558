import { MergeRequestDiscussions, MergeRequestNotes } from '@gitbeaker/rest';
import { z } from 'zod';
import type { Conversation, Note } from '../forge.ts';
import type { GitLabOptions } from './gitlab-options.ts';

export const GitLabNote = z.object({
  id: z.number(),
  /** The type is null for a plain note, until a reply makes it a `DiscussionNote`. */
  type: z.string().nullish(),
  body: z.string(),
  author: z.object({ username: z.string() }).nullish(),
  system: z.boolean().default(false),
  resolved: z.boolean().nullish(),
  resolved_by: z.object({ id: z.number(), username: z.string() }).nullish(),
});
export type GitLabNote = z.infer<typeof GitLabNote>;

const Discussions = z.array(z.object({ id: z.string(), notes: z.array(GitLabNote) }));

const isOnLine = ({ type }: GitLabNote): boolean =>
  type === 'DiffNote' || type === 'LegacyDiffNote';

export function gitLabConversation(options: GitLabOptions, path: string): Conversation {
  const notes = new MergeRequestNotes(options);
  const discussions = new MergeRequestDiscussions(options);

  function toNote(iid: number, { id, body, author }: GitLabNote): Note {
    const url = `${options.host}/${path}/-/merge_requests/${iid}#note_${id}`;
    return { id, body, author: author?.username ?? '', url };
  }

  return {
    async listNotes(iid) {
      const all = z
        .array(GitLabNote)
        .parse(await notes.all(path, iid, { sort: 'asc', perPage: 100 }));
      return all.filter((note) => !note.system && !isOnLine(note)).map((note) => toNote(iid, note));
    },
    async createNote(iid, body) {
      return toNote(iid, GitLabNote.parse(await notes.create(path, iid, body)));
    },
    async updateNote(iid, id, body) {
      await notes.edit(path, iid, id, { body });
    },
    async listThreads(iid) {
      const all = Discussions.parse(await discussions.all(path, iid, { perPage: 100 }));
      return all.flatMap(({ id, notes: [first] }) => {
        if (!first || !isOnLine(first)) return [];
        const { body, author } = toNote(iid, first);
        const by = first.resolved_by;
        const resolvedBy = by ? { id: by.id, login: by.username } : undefined;
        return { id, body, author, isResolved: first.resolved ?? false, resolvedBy };
      });
    },
    async resolveThread(iid, threadId) {
      await discussions.resolve(path, iid, threadId, true);
    },
  };
}
