import { routes } from '@codeforge/contract';
import { PolicyFile } from '@codeforge/review/policy';
import { Settings, toEditorSchema } from '@codeforge/runtime';
import { WorkflowDocument } from '@codeforge/workflows';
import { implement, type Endpoint } from '../http/endpoint.ts';

const FILES = {
  'repository.json': () => toEditorSchema(PolicyFile, { title: '.codeforge.yml' }),
  'settings.json': () => toEditorSchema(Settings, { title: "CodeForge's settings" }),
  'workflow.json': () =>
    toEditorSchema(WorkflowDocument, { title: 'A CodeForge workflow', takesTemplates: true }),
};

/** Each schema is built on first use, so that none delays start-up. */
export function schemaEndpoint(): Endpoint {
  const built: Record<string, Record<string, unknown>> = {};
  return implement(routes.getFileSchema, async ({ params: { file } }) => ({
    status: 200,
    body: (built[file] ??= FILES[file]()),
  }));
}
