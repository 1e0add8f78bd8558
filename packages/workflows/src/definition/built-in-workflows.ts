import { readFileSync, readdirSync } from 'node:fs';
import { WorkflowDefinition, WorkflowRequest } from '@codeforge/contract';
import { parse } from 'yaml';

const FOLDER = new URL('../../built-in/', import.meta.url);

export const BUILT_IN_WORKFLOWS: WorkflowDefinition[] = readdirSync(FOLDER)
  .toSorted()
  .map((file) => parse(readFileSync(new URL(file, FOLDER), 'utf8')))
  .map((document: unknown) => WorkflowDefinition.parse(WorkflowRequest.parse(document)));

export function findBuiltInWorkflow(name: string): WorkflowDefinition | undefined {
  return BUILT_IN_WORKFLOWS.find((workflow) => workflow.name === name);
}
