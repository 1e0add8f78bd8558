import { hasChanges, type TaskWait } from '@codeforge/contract';
import type { Task } from '@codeforge/contract/client';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Changes } from '../diff/changes.tsx';
import { useRead } from '../session/session.ts';
import { Transcript } from '../transcript/transcript.tsx';
import { useTranscript } from '../transcript/use-transcript.ts';
import { Badge, labelOf } from '../ui/badge.tsx';
import { Callout } from '../ui/callout.tsx';
import { firstLine, formatUsd, repoName, sentence } from '../ui/format.ts';
import { Loaded, Page } from '../ui/page.tsx';
import { Time } from '../ui/time.tsx';
import { FollowUp } from './follow-up.tsx';
import { TaskActions } from './task-actions.tsx';
import { TaskDetails } from './task-details.tsx';
import { CLIS } from './task-fields.tsx';
import { VerificationView } from './verification-view.tsx';

const TABS = ['transcript', 'changes', 'verification', 'details'] as const;
type Tab = (typeof TABS)[number];

function Tabs({ task, current }: { task: Task; current: Tab }): ReactNode {
  const { changes_summary: changes, verification, review_result: review } = task;
  const isChanged = hasChanges(changes ?? null);
  const isReview = !isChanged && review !== undefined;
  const notes: Partial<Record<Tab, ReactNode>> = {
    changes: isReview ? review.issues.length : isChanged && changes?.diff_stats,
    verification: verification && (verification.passed ? 'passed' : 'failed'),
  };
  return (
    <nav className="tabs" aria-label="Task">
      {TABS.map((tab) => (
        <Link
          key={tab}
          href={`/tasks/${task.id}/${tab}`}
          aria-current={tab === current ? 'page' : undefined}
        >
          {tab === 'changes' && isReview ? 'Findings' : sentence(tab)}{' '}
          <span className="badge plain">{notes[tab]}</span>
        </Link>
      ))}
    </nav>
  );
}

function Wait({ of: { message, until } }: { of: TaskWait }): ReactNode {
  return (
    <Callout tone="warn">
      Waiting: {message}
      {until && <> (next try at {new Date(until).toLocaleTimeString()})</>}
    </Callout>
  );
}

function TaskView({ task, tab }: { task: Task; tab: Tab }): ReactNode {
  const transcript = useTranscript(task);
  const cost = task.usage?.cost_usd;
  return (
    <Page
      title={firstLine(task.prompt, 100)}
      actions={<TaskActions task={task} />}
      about={
        <div className="row meta">
          <output aria-label="Status">
            <Badge of={task.status} />
          </output>
          <span>{repoName(task.repo_url)}</span>
          <span>{labelOf(task.task_type)}</span>
          {task.task_type !== 'command' && <span>{CLIS[task.config.cli]}</span>}
          {cost !== undefined && <span>{formatUsd(cost)}</span>}
          <Time at={task.created_at} />
        </div>
      }
    >
      {task.waiting && <Wait of={task.waiting} />}
      {task.error && <Callout tone="bad">{sentence(task.error)}</Callout>}
      {task.review_error && <Callout tone="bad">The review failed: {task.review_error}</Callout>}
      <Tabs task={task} current={tab} />
      {tab === 'transcript' && <Transcript task={task} state={transcript} />}
      {tab === 'changes' && <Changes task={task} isOutdated={transcript.isReviewOutdated} />}
      {tab === 'verification' && <VerificationView task={task} />}
      {tab === 'details' && <TaskDetails task={task} />}
      <FollowUp task={task} isShown={tab === 'transcript' || tab === 'changes'} />
    </Page>
  );
}

export function TaskPage({ id, tab }: { id: string; tab: string | undefined }): ReactNode {
  // The stream reports a running task's changes. Polling also shows what others start after the
  // task has finished.
  const query = useRead(
    ['task', id],
    (client) => client.getTask({ params: { taskID: id }, query: { include: 'iterations' } }),
    { pollMs: 5000 },
  );
  return (
    <Loaded query={query}>
      {(task) => <TaskView task={task} tab={TABS.find((each) => each === tab) ?? 'transcript'} />}
    </Loaded>
  );
}
