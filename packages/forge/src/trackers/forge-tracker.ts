import type { TrackerIssue } from '@codeforge/contract';
import { connectForge, connectIssueBoard, connectProject } from '../connect-forge.ts';
import type { ForgeAccess } from '../forge.ts';
import type { ForgeRepo } from '../locate-repo.ts';
import type { ForgeIssue } from './issue-board.ts';
import { MAX_COMMENTS, includesIgnoringCase, type Tracker, type TrackerStates } from './tracker.ts';

/** Finds the active state that stands for every open issue. GitLab's own word for it is `opened`. */
function findOpenState({ active_states }: TrackerStates): string | undefined {
  return active_states.find((state) => /^open(ed)?$/i.test(state));
}

/**
 * An active label outranks the hand-off label, so adding an active label again is enough to ask for
 * more work.
 */
function stateOf({ isOpen, labels }: ForgeIssue, states: TrackerStates): string {
  if (!isOpen) return 'closed';
  const ranked = [states.terminal_states, states.active_states, states.handoff_state ?? []].flat();
  return (
    ranked.find((state) => includesIgnoringCase(labels, state)) ??
    findOpenState(states)?.toLowerCase() ??
    'open'
  );
}

/**
 * Tracks a repository's own issues, with labels as states. The caller writes any comments itself.
 */
export function connectForgeTracker(
  repo: ForgeRepo,
  access: Omit<ForgeAccess, 'host'>,
  states: TrackerStates,
): Omit<Tracker, 'ensureLink'> {
  const board = connectIssueBoard(repo, access);
  const forge = connectForge(repo, access);
  const { changeLabels } = connectProject(repo, access);

  function normalize(issue: ForgeIssue): TrackerIssue {
    return {
      id: String(issue.number),
      identifier: `#${issue.number}`,
      title: issue.title,
      description: issue.body || null,
      priority: null,
      state: stateOf(issue, states),
      branch_name: null,
      url: issue.url,
      labels: issue.labels.map((label) => label.toLowerCase()),
      blocked_by: [],
      creator: issue.author?.login ?? null,
      due_date: issue.dueDate,
      created_at: issue.createdAt,
      updated_at: issue.updatedAt,
    };
  }

  return {
    async listActive() {
      const found = new Map<number, ForgeIssue>();
      // Each label needs its own query, because a query with several labels returns only the issues
      // that have them all.
      const labels = findOpenState(states) ? [states.required_labels[0]] : states.active_states;
      for (const label of labels)
        for (const issue of await board.listOpen(label)) found.set(issue.number, issue);
      return [...found.values()].map(normalize);
    },

    async findIssues(ids) {
      const found: TrackerIssue[] = [];
      for (const id of ids.filter((one) => /^\d+$/.test(one))) {
        const issue = await board.find(Number(id));
        if (issue) found.push(normalize(issue));
      }
      return found;
    },

    // A label alone does not prove approval, because an issue template sets labels in the name of
    // the issue's author.
    async findDistrustReason({ id, state, title, description }) {
      const issue = await board.find(Number(id));
      if (issue?.title !== title || (issue.body || null) !== description)
        return 'it changed while it was being read';
      if (issue.author && (await forge.canWrite(issue.author))) return undefined;
      const { labelEvents, changes } = await board.readHistory(issue);
      const approvingLabels = [state, ...states.required_labels];
      const approval = labelEvents.findLast(({ label }) =>
        includesIgnoringCase(approvingLabels, label),
      );
      if (!approval?.by || !(await forge.canWrite(approval.by)))
        return 'its author has no write access; somebody who has must give it an active label';
      // Our own label is no approval, because the issue's text can steer a workflow such as
      // issue-triage into setting it.
      if (approval.by.login === (await forge.whoAmI()))
        return `the label "${approval.label}" was set by CodeForge's own account; a person must set it`;
      if (changes.some((at) => Date.parse(at) >= Date.parse(approval.at)))
        return `it was edited or reopened after it got the label "${approval.label}"; read it, and label it again`;
      return undefined;
    },

    async listComments({ id }, { isWritersOnly }) {
      const [all, me] = await Promise.all([board.listComments(Number(id)), forge.whoAmI()]);
      const comments = all.filter(({ author }) => !me || author?.login !== me).slice(-MAX_COMMENTS);
      const strangers = new Set<number | undefined>();
      const authors = new Map(
        isWritersOnly ? comments.map(({ author }) => [author?.id, author]) : [],
      );
      for (const [userId, author] of authors)
        if (!author || !(await forge.canWrite(author))) strangers.add(userId);
      return comments
        .filter(({ author }) => !strangers.has(author?.id))
        .map(({ author, body, createdAt }) => ({
          author: author?.login ?? null,
          body,
          created_at: createdAt,
        }));
    },

    async ensureMoved({ id }, state) {
      const issue = await board.find(Number(id));
      if (!issue || !includesIgnoringCase(states.active_states, stateOf(issue, states))) return;
      const subject = { kind: 'issue', number: issue.number } as const;
      // The new label is added first. An interrupted move then leaves the issue active, so the move
      // is tried again.
      if (!includesIgnoringCase(issue.labels, state))
        await changeLabels(subject, { add: [state], remove: [] });
      const remove = issue.labels.filter((label) =>
        includesIgnoringCase(states.active_states, label),
      );
      await changeLabels(subject, { add: [], remove });
    },
  };
}
