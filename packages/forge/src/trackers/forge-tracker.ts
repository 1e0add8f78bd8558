import type { TrackerIssue } from '@codeforge/contract';
import { connectForge, connectIssueBoard, connectProject } from '../connect-forge.ts';
import type { ForgeAccess } from '../forge.ts';
import type { ForgeRepo } from '../locate-repo.ts';
import type { ForgeIssue } from './issue-board.ts';
import { isAmong, type Tracker, type TrackerStates } from './tracker.ts';

const OPEN = 'open';

/** An active label outranks the hand-off's, so that putting one back is enough to ask for more. */
function stateOf({ isOpen, labels }: ForgeIssue, states: TrackerStates): string {
  if (!isOpen) return 'closed';
  const ranked = [states.terminal_states, states.active_states, states.handoff_state ?? []].flat();
  return ranked.find((state) => isAmong(labels, state)) ?? OPEN;
}

/** A repository's own issues, with labels for states. Comments are the caller's to write. */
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
      created_at: issue.createdAt,
      updated_at: issue.updatedAt,
    };
  }

  return {
    async listActive() {
      const found = new Map<number, ForgeIssue>();
      // Asked for several labels at once, a forge gives only the issues that have them all.
      const labels = isAmong(states.active_states, OPEN)
        ? [states.required_labels[0]]
        : states.active_states;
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

    // A label alone proves nothing: an issue template sets it in its author's name.
    async findObjection({ id, state, title, description }) {
      const issue = await board.find(Number(id));
      if (issue?.title !== title || (issue.body || null) !== description)
        return 'it changed while it was being read';
      if (issue.author && (await forge.canWrite(issue.author))) return undefined;
      const { labellings, changes } = await board.readHistory(issue);
      const admitting = [state, ...states.required_labels];
      const approval = labellings.findLast(({ label }) => isAmong(admitting, label));
      if (!approval?.by || !(await forge.canWrite(approval.by)))
        return 'its author has no write access; somebody who has must give it an active label';
      // A workflow such as issue-triage sets whatever label the issue's own text leads it to.
      if (approval.by.login === (await forge.whoAmI()))
        return `the label "${approval.label}" was set by CodeForge's own account; a person must set it`;
      if (changes.some((at) => Date.parse(at) >= Date.parse(approval.at)))
        return `it was edited or reopened after it got the label "${approval.label}"; read it, and label it again`;
      return undefined;
    },

    async ensureMoved({ id }, state) {
      const issue = await board.find(Number(id));
      if (!issue || !isAmong(states.active_states, stateOf(issue, states))) return;
      const subject = { kind: 'issue', number: issue.number } as const;
      // In this order, a move that breaks off leaves the issue active, and so is made again.
      if (!isAmong(issue.labels, state)) await changeLabels(subject, { add: [state], remove: [] });
      const remove = issue.labels.filter((label) => isAmong(states.active_states, label));
      await changeLabels(subject, { add: [], remove });
    },
  };
}
