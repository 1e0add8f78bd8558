import { readFileSync, readdirSync } from 'node:fs';
import type { WorkflowDefinition } from '@codeforge/contract';
import { parseWorkflow } from './workflow-document.ts';

const FOLDER = new URL('../../built-in/', import.meta.url);

export const BUILT_IN_WORKFLOWS: WorkflowDefinition[] = readdirSync(FOLDER)
  .toSorted()
  .map((name) =>
    parseWorkflow({ name, text: readFileSync(new URL(name, FOLDER), 'utf8'), isYaml: true }),
  );

/**
 * Only these built-in names are reserved. A team may already have used the name of any later
 * built-in, and must be able to store that workflow again.
 */
export const RESERVED_WORKFLOW_NAMES = new Set([
  'code-review',
  'github-issue-fixer',
  'gitlab-issue-fixer',
  'knowledge-update',
  'sentry-fixer',
]);

export function findBuiltInWorkflow(name: string): WorkflowDefinition | undefined {
  return BUILT_IN_WORKFLOWS.find((workflow) => workflow.name === name);
}
