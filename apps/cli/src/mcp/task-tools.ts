import { CliName, TaskErrorCode, TaskStatus, TaskType } from '@codeforge/contract';
import { isAtRest, type Client, type Task } from '@codeforge/contract/client';
import { truncate } from '@codeforge/runtime/basics';
import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';
import { toolResult } from './tool-result.ts';

/** MCP clients commonly time a call out after one minute. */
const MAX_WAIT_SECONDS = 50;
const MAX_DIFF_CHARACTERS = 200_000;

export const TaskIdInput = z.strictObject({ task_id: z.guid() });

const NewTask = z.strictObject({
  repo_url: z.string().describe('The URL from which the server clones. Local changes are not seen'),
  prompt: z.string(),
  task_type: TaskType.optional().describe('Unset, `code`'),
  provider_key: z
    .string()
    .optional()
    .describe('The name of a stored key, for a private repository'),
  source_branch: z.string().optional().describe('The branch to start from'),
  pr_number: z.int().optional().describe('For `pr_review`'),
  cli: CliName.optional(),
  model: z.string().optional(),
  max_budget_usd: z.number().optional(),
});

async function awaitTask(
  client: Client,
  taskID: string,
  seconds: number,
  signal: AbortSignal,
): Promise<Task> {
  const params = { taskID };
  const task = await client.getTask({ params, signal });
  if (seconds === 0 || isAtRest(task.status)) return task;
  const timeout = AbortSignal.timeout(seconds * 1000);
  try {
    const events = client.streamTask({ params, signal: AbortSignal.any([signal, timeout]) });
    while (!(await events.next()).done);
  } catch (error) {
    if (!timeout.aborted) throw error;
  }
  return client.getTask({ params, signal });
}

/**
 * `connect` is called for every tool call, so the CodeForge server may start after this process.
 */
export function addTaskTools(server: McpServer, connect: () => Promise<Client>): void {
  const reads = { readOnlyHint: true };
  server.registerTool(
    'start_task',
    {
      description:
        'Starts a coding agent on the CodeForge server, and gives the id of the task at once. It pushes nothing. Follow it with get_task.',
      inputSchema: NewTask,
      annotations: { destructiveHint: false },
    },
    ({ repo_url, prompt, task_type, provider_key, model, ...config }, { signal }) =>
      toolResult(async () => {
        const body = {
          repo_url,
          prompt,
          task_type,
          provider_key,
          config: { ...config, ai_model: model },
        };
        return (await connect()).createTask({ body, signal });
      }),
  );
  server.registerTool(
    'instruct_task',
    {
      description:
        'Gives a finished task a follow-up prompt. It carries on with its files and conversation.',
      inputSchema: TaskIdInput.extend({ prompt: z.string() }),
      annotations: { destructiveHint: false },
    },
    ({ task_id: taskID, prompt }, { signal }) =>
      toolResult(async () =>
        (await connect()).instructTask({ params: { taskID }, body: { prompt }, signal }),
      ),
  );
  server.registerTool(
    'cancel_task',
    { description: 'Stops a queued or running task.', inputSchema: TaskIdInput },
    ({ task_id: taskID }, { signal }) =>
      toolResult(async () => (await connect()).cancelTask({ params: { taskID }, signal })),
  );
  server.registerTool(
    'delete_task',
    {
      description: 'Deletes a finished task for good, with its changes, conversation and events.',
      inputSchema: TaskIdInput,
      annotations: { destructiveHint: true },
    },
    ({ task_id: taskID }, { signal }) =>
      toolResult(async () => (await connect()).deleteTask({ params: { taskID }, signal })),
  );
  server.registerTool(
    'get_task',
    {
      description:
        "Gives a task's status, result, review, changes and cost, and why it is `waiting` if it is. It can wait for the task to end. retry_task continues a failed one.",
      inputSchema: TaskIdInput.extend({
        wait_seconds: z.int().min(0).max(MAX_WAIT_SECONDS).default(0),
      }),
      annotations: reads,
    },
    ({ task_id, wait_seconds }, { signal }) =>
      toolResult(async () => awaitTask(await connect(), task_id, wait_seconds, signal)),
  );
  server.registerTool(
    'get_task_diff',
    {
      description: "Gives a task's changes as a patch for `git apply`.",
      inputSchema: TaskIdInput,
      annotations: reads,
    },
    ({ task_id: taskID }, { signal }) =>
      toolResult(async () => {
        const diff = await (await connect()).getDiff({ params: { taskID }, signal });
        const notice = `\n[Cut, so it cannot be applied. GET /api/v1/tasks/${taskID}/diff has all of it.]`;
        return truncate(diff, MAX_DIFF_CHARACTERS, notice) || 'The task has changed nothing.';
      }),
  );
  server.registerTool(
    'list_tasks',
    {
      description: 'Lists tasks, newest first.',
      inputSchema: z.strictObject({
        status: TaskStatus.optional(),
        error_code: TaskErrorCode.optional(),
        repo_url: z.string().optional(),
        limit: z.int().min(1).max(200).default(20),
        offset: z.int().min(0).default(0),
      }),
      annotations: reads,
    },
    (query, { signal }) => toolResult(async () => (await connect()).listTasks({ query, signal })),
  );
}
