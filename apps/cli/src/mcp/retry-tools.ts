import { TaskErrorCode } from '@codeforge/contract';
import type { Client } from '@codeforge/contract/client';
import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';
import { TaskIdInput } from './task-tools.ts';
import { toolResult } from './tool-result.ts';

const newLimits = {
  timeout_seconds: z.int().optional(),
  max_turns: z.int().optional(),
  max_tokens: z.int().optional(),
  max_budget_usd: z.number().optional(),
};

export function addRetryTools(server: McpServer, connect: () => Promise<Client>): void {
  const annotations = { destructiveHint: false };
  server.registerTool(
    'retry_task',
    {
      description:
        'Continues a failed task from the files and conversation that it kept, with an optional prompt and new limits. For a task with a workflow_run_id, prefer retry_workflow_run.',
      inputSchema: TaskIdInput.extend({ prompt: z.string().optional(), ...newLimits }),
      annotations,
    },
    ({ task_id: taskID, prompt, ...config }, { signal }) =>
      toolResult(async () =>
        (await connect()).retryTask({ params: { taskID }, body: { prompt, config }, signal }),
      ),
  );
  server.registerTool(
    'retry_tasks',
    {
      description:
        'Retries up to 100 tasks that failed with one error_code. While the answer has `more`, call it again with its `next` as `after`.',
      inputSchema: z.strictObject({
        error_code: TaskErrorCode,
        since: z.string().optional().describe('A time such as 2026-03-01T09:00:00Z'),
        after: z.string().optional(),
        ...newLimits,
      }),
      annotations,
    },
    ({ error_code, since, after, ...config }, { signal }) =>
      toolResult(async () =>
        (await connect()).retryTasks({ body: { error_code, since, after, config }, signal }),
      ),
  );
  server.registerTool(
    'retry_workflow_run',
    {
      description:
        'Continues a failed workflow run from its failed step. No finished step is repeated.',
      inputSchema: z.strictObject({
        run_id: z.guid(),
        max_budget_usd: z.number().optional().describe("A new total for all of the run's tasks"),
      }),
      annotations,
    },
    ({ run_id: runID, ...body }, { signal }) =>
      toolResult(async () => (await connect()).retryRun({ params: { runID }, body, signal })),
  );
}
