import { randomUUID } from 'node:crypto';
import * as tables from '../src/schema.ts';
import { DEFAULT_TEAM_ID as teamId } from '../src/teams.ts';

export const daysAgo = (days) => new Date(Date.now() - days * 86_400_000);
export const OLD = daysAgo(400);
const FILES = { diff: Buffer.from('+') };

/** Returns functions that write rows as they would be after more than a year. */
export function oldRows(getDb) {
  const insert = async (table, row) => (await getDb().insert(table).values(row).returning())[0];
  const taskRow = (prompt, more) => ({
    id: randomUUID(),
    teamId,
    prompt,
    status: 'completed',
    type: 'code',
    repoUrl: 'https://host/a/b',
    config: { cli: 'codex' },
    createdAt: OLD,
    finishedAt: OLD,
    ...more,
  });
  const addTask = (prompt, more) => insert(tables.tasks, taskRow(prompt, more));
  const addRun = (workflowName, more) =>
    insert(tables.runs, {
      id: randomUUID(),
      teamId,
      workflowName,
      params: {},
      status: 'completed',
      createdAt: OLD,
      finishedAt: OLD,
      ...more,
    });
  const addStep = ({ id: runId }, more) =>
    insert(tables.runSteps, { runId, path: 'a', type: 'action', status: 'completed', ...more });
  const addPull = (number, more) =>
    insert(tables.pulls, { teamId, repoUrl: 'https://host/a/b', number, usedAt: OLD, ...more });
  const addSnapshot = ({ id: taskId }, createdAt = OLD) =>
    insert(tables.snapshots, {
      ...FILES,
      taskId,
      baseBranch: 'm',
      baseCommit: 'a',
      headCommit: 'b',
      createdAt,
    });
  const addCheckpoint = ({ id: taskId }, createdAt = OLD) =>
    insert(tables.checkpoints, { ...FILES, taskId, state: {}, createdAt });
  const addEvent = ({ id: streamId }) => insert(tables.events, { streamId, seq: 1, body: {} });
  const addSchedule = () =>
    insert(tables.schedules, {
      id: randomUUID(),
      teamId,
      name: 's',
      cron: '',
      timezone: '',
      target: {},
      sealed: '',
      isContinued: true,
    });

  async function addClaim(issueId, more) {
    const [existing] = await getDb().select().from(tables.backlogs);
    const backlog = {
      teamId,
      name: 'b',
      repoUrl: '',
      repoKey: '',
      providerKey: '',
      requiresWriteAccess: true,
    };
    const { id: backlogId } = existing ?? (await insert(tables.backlogs, backlog));
    const issue = { issueId, identifier: issueId, title: '', url: '', state: '' };
    return insert(tables.claims, {
      ...issue,
      backlogId,
      status: 'handed_off',
      changedAt: OLD,
      ...more,
    });
  }

  return {
    insert,
    taskRow,
    addTask,
    addRun,
    addStep,
    addPull,
    addSnapshot,
    addCheckpoint,
    addEvent,
    addSchedule,
    addClaim,
  };
}
