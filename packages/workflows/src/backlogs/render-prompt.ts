import { MAX_PROMPT_BYTES, type IssueComment, type TrackerIssue } from '@codeforge/contract';
import { CodeForgeError, bounded, truncate } from '@codeforge/runtime/basics';
import type { Context, Liquid } from 'liquidjs';
import { WORKFLOW_FILE } from './parse-workflow-file.ts';

/** Liquid checks this only between steps, so a single filter can pass it, and hits the helper's limit. */
const MAX_LIQUID_MEMORY = 5_000_000;
const MAX_ERROR_CHARACTERS = 500;

const DEFAULT_TEMPLATE = 'Resolve this issue.\n\n{{ issue.description }}';

export interface PromptValues {
  issue: TrackerIssue & { comments: IssueComment[] };
  /** This is null on the first attempt, and then 1, 2 and so on. */
  attempt: number | null;
}

const describeProblem = (problem: string): string =>
  `${WORKFLOW_FILE}: the prompt: ${truncate(problem, MAX_ERROR_CHARACTERS)}`;

/** The library is loaded here, so that it stays out of the worker's own memory. */
async function createLiquid(): Promise<Liquid> {
  const { Liquid, CaptureTag } = await import('liquidjs');
  const strict = { strictVariables: true, strictFilters: true, ownPropertyOnly: true };
  const liquid = new Liquid({
    ...strict,
    memoryLimit: MAX_LIQUID_MEMORY,
    templates: {},
    timezoneOffset: 0,
  });
  for (const tag of ['include', 'render', 'layout']) delete liquid.tags[tag];
  // Liquid does not count captured text.
  class CountedCapture extends CaptureTag {
    override *render(context: Context): Generator<unknown, void, string> {
      yield* super.render(context);
      context.memoryLimit.use(String(context.getSync([this.variable])).length);
    }
  }
  liquid.registerTag('capture', CountedCapture);
  return liquid;
}

/** A template may loop over the comments, or print them as they are. */
function printable(comment: IssueComment): IssueComment {
  const value = (): string => `${comment.author ?? 'Someone'}: ${comment.body}\n\n`;
  return Object.defineProperty({ ...comment }, 'toString', { value });
}

export async function renderPrompts(template: string, scopes: PromptValues[]): Promise<string[]> {
  const liquid = await createLiquid();
  try {
    const parsed = liquid.parse(template || DEFAULT_TEMPLATE);
    const texts = scopes.map(({ issue, attempt }) => {
      const comments = issue.comments.map(printable);
      return String(liquid.renderSync(parsed, { issue: { ...issue, comments }, attempt }));
    });
    if (texts.every((text) => text.length <= MAX_PROMPT_BYTES)) return texts;
    throw new Error('it is longer than the limit of 100 KB');
  } catch (error) {
    throw new CodeForgeError(
      'invalid_input',
      describeProblem(Error.isError(error) ? error.message : String(error)),
    );
  }
}

const renderPromptsBounded = bounded(import.meta.url, renderPrompts, {
  problem: describeProblem('it takes too much time or memory'),
});

export async function renderPrompt(template: string, values: PromptValues): Promise<string> {
  const [text = ''] = await renderPromptsBounded(template, [values]);
  return text.trim();
}

/** Comments cost a request for each issue, so they are fetched only for a template that names them. */
export function readsComments(template: string): boolean {
  return /(\.|\[\s*['"])comments\b/.test(template);
}

export const SAMPLE_ISSUE: PromptValues['issue'] = {
  id: '2',
  identifier: 'APP-2',
  title: 'A title',
  description: 'A description',
  priority: 1,
  state: 'Todo',
  branch_name: 'app-2',
  url: 'https://tracker.example/APP-2',
  labels: ['bug'],
  blocked_by: [{ id: '1', identifier: 'APP-1', state: 'Done' }],
  creator: 'author',
  due_date: '2026-02-01',
  comments: [{ author: 'author', body: 'A comment', created_at: '2026-01-01T00:00:00.000Z' }],
  created_at: '2026-01-01T00:00:00.000Z',
  updated_at: '2026-01-01T00:00:00.000Z',
};

/**
 * Renders a template for a sample issue, so that a misspelled name is reported once for the commit
 * and not for each issue.
 */
export async function checkPromptTemplate(template: string): Promise<void> {
  await renderPromptsBounded(
    template,
    [null, 1].map((attempt) => ({ issue: SAMPLE_ISSUE, attempt })),
  );
}
