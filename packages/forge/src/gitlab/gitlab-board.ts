import { IssueLabelEvents, IssueNotes, IssueStateEvents, Issues } from '@gitbeaker/rest';
import { z } from 'zod';
import { parseResponse } from '../accounts/parse-response.ts';
import { unlessRefused } from '../forge-error.ts';
import type { ForgeAccess } from '../forge.ts';
import type { ForgeIssue, IssueBoard } from '../trackers/issue-board.ts';
import { MAX_LISTED_ISSUES } from '../trackers/tracker.ts';
import { gitLabOptions } from './gitlab-options.ts';

const PAGE = { perPage: 100 };

const User = z
  .object({ id: z.number(), username: z.string() })
  .nullish()
  .transform((user) => (user ? { id: user.id, login: user.username } : undefined));

const Issue = z
  .object({
    iid: z.number(),
    title: z.string(),
    description: z.string().nullable(),
    web_url: z.string(),
    state: z.string(),
    labels: z.array(z.string()),
    author: User,
    due_date: z.string().nullish(),
    created_at: z.string(),
    updated_at: z.string(),
  })
  .transform((issue): ForgeIssue => ({
    number: issue.iid,
    title: issue.title,
    body: issue.description,
    url: issue.web_url,
    isOpen: issue.state === 'opened',
    labels: issue.labels,
    author: issue.author,
    dueDate: issue.due_date ?? null,
    createdAt: issue.created_at,
    updatedAt: issue.updated_at,
  }));

const Dated = z.object({ created_at: z.string() });
/** `label` is null if the label has been deleted. */
const LabelEvents = z.array(
  Dated.extend({
    action: z.string(),
    user: User,
    label: z.object({ name: z.string() }).nullable(),
  }),
);
const StateEvents = z.array(Dated.extend({ state: z.string() }));
const Notes = z.array(
  Dated.extend({
    system: z.boolean(),
    internal: z.boolean().nullish(),
    author: User,
    body: z.string(),
  }),
);

export function connectGitLabBoard(access: ForgeAccess, path: string): IssueBoard {
  const options = gitLabOptions(access);
  const issues = new Issues(options);
  const { host } = access;

  return {
    async listOpen(labels) {
      const maxPages = MAX_LISTED_ISSUES / PAGE.perPage;
      const order = { state: 'opened', orderBy: 'created_at', sort: 'asc' } as const;
      const listed = await issues.all({ projectId: path, labels, ...order, ...PAGE, maxPages });
      return parseResponse(host, z.array(Issue), listed);
    },

    async find(iid) {
      const answer = await unlessRefused([404], issues.show(iid, { projectId: path }));
      return answer && parseResponse(host, Issue, answer);
    },

    async listComments(iid) {
      const listed = await new IssueNotes(options).all(path, iid, { ...PAGE, sort: 'asc' });
      // An internal note is for members only, and a prompt may be quoted in a merge request.
      return parseResponse(host, Notes, listed)
        .filter(({ system, internal }) => !system && !internal)
        .map(({ author, body, created_at }) => ({ author, body, createdAt: created_at }));
    },

    async readHistory({ number: iid, author }) {
      const activity = { ...PAGE, activityFilter: 'only_activity' };
      const [labels, states, notes] = await Promise.all([
        new IssueLabelEvents(options).all(path, iid, PAGE),
        new IssueStateEvents(options).all(path, iid, PAGE),
        new IssueNotes(options).all(path, iid, activity),
      ]);
      // An edit shows only as a system note. GitLab may reword that note, so every system note by
      // the issue's author counts as an edit.
      const edits = parseResponse(host, Notes, notes).filter(
        (note) => note.system && note.author?.id === author?.id,
      );
      const reopenings = parseResponse(host, StateEvents, states).filter(
        ({ state }) => state !== 'closed',
      );
      return {
        labelEvents: parseResponse(host, LabelEvents, labels)
          .flatMap(({ action, label, user, created_at: at }) =>
            action === 'add' && label ? { label: label.name, by: user, at } : [],
          )
          .toSorted((a, b) => Date.parse(a.at) - Date.parse(b.at)),
        changes: [...edits, ...reopenings].map(({ created_at }) => created_at),
      };
    },
  };
}
