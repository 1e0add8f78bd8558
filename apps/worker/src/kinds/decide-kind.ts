import { isPostedReview, type TaskRow } from '@codeforge/store';
import type {
  AgentPlan,
  ConversationPlan,
  KindDefaults,
  RunKind,
  SourcePlan,
} from '../run/run-kind.ts';
import { answerKind } from './answer-kind.ts';
import { changeKind } from './change/change-kind.ts';
import { commandKind } from './command-kind.ts';
import { planKind } from './plan-kind.ts';
import { followUpReviewKind, reviewKind } from './review/review-kind.ts';

function chooseSource({ type, origin, command, iteration, config }: TaskRow): SourcePlan {
  if (iteration > 1 || config.workspace_task_id) return { from: 'snapshot', followsBranch: true };
  if (type !== 'pr_review') return { from: 'branch' };
  return { from: 'pull_request', mustBeCurrent: origin === 'forge' && !command };
}

function chooseConversation({ iteration, config }: TaskRow): ConversationPlan {
  if (iteration > 1) return { resumes: 'own' };
  const taskId = config.continue_task_id;
  return taskId ? { resumes: 'task', taskId } : { resumes: 'none' };
}

function chooseGuides({ type, command, status }: TaskRow): AgentPlan['guides'] {
  // The base commit of `/codeforge fix` is a pull request's head, which must not instruct the agent.
  if (type === 'command' || command === 'fix') return 'none';
  // The prompt for a diff's review already quotes the guides of the files that changed.
  const isReview = status === 'reviewing' || (type.endsWith('review') && !command);
  return isReview ? 'named_if_there_is_a_diff' : 'quoted';
}

function defaultsFor(task: TaskRow): KindDefaults {
  const isFromForge = task.origin === 'forge';
  return {
    isFromForge,
    source: chooseSource(task),
    settingsFrom: 'none',
    agent: {
      defaultModelFrom: 'cli',
      isChosenByPolicy: false,
      // A pull request is untrusted text, so its agent does not get the team's MCP servers by
      // default.
      mayUseTeamServers: !isFromForge && task.type !== 'pr_review',
      guides: chooseGuides(task),
      readsNotes: false,
      instructions: task.config.instructions,
      conversation: chooseConversation(task),
    },
    readsDiff: false,
    mayWrite: false,
    // Anybody may open a pull request, and could then have the team's private packages quoted.
    mayUseRegistryKeys: task.type !== 'pr_review',
    keepsWorkspace: task.type === 'code',
    leaves: 'iteration',
  };
}

/** Chooses a claimed task's run kind. No later stage reads the task's type, origin or command. */
export function decideKind(task: TaskRow): RunKind {
  const { type, command, config } = task;
  const defaults = defaultsFor(task);
  if (task.status === 'reviewing') {
    const reviewer = task.reviewer ?? { cli: config.cli };
    return followUpReviewKind(defaults, { reviewer, mayReviewRepository: type === 'review' });
  }
  switch (type) {
    case 'code':
      return changeKind(defaults, { isPullRequestFix: command === 'fix' });
    case 'plan':
      return planKind(defaults);
    case 'command':
      return commandKind(defaults, { mergeTaskIds: config.merge_task_ids });
    case 'review':
    case 'pr_review':
      if (task.iteration > 1 || command === 'ask')
        return answerKind(defaults, { isFollowUp: task.iteration > 1 });
      return reviewKind(defaults, {
        mayReviewRepository: type === 'review',
        isPosted: isPostedReview(task),
      });
  }
}
