import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { MAX_PROMPT_BYTES, type TrackerIssue } from '@codeforge/contract';
import { CodeForgeError, truncate } from '@codeforge/runtime';
import type * as LiquidJs from 'liquidjs';
import { z } from 'zod';
import { WORKFLOW_FILE } from './parse-workflow-file.ts';

// Liquid checks its limits only between steps, so a single filter can exceed them. Rendering in a
// child process enforces hard limits, and keeps the library out of the worker's memory.
const LIMITS = { renderLimit: 2000, memoryLimit: 5_000_000 };
const MAX_HEAP_MB = 64;
const KILL_AFTER_MS = 15_000;
const MAX_ERROR_CHARACTERS = 500;

const DEFAULT_TEMPLATE = 'Resolve this issue.\n\n{{ issue.description }}';

export interface PromptValues {
  issue: TrackerIssue;
  /** This is null on the first attempt, and then 1, 2 and so on. */
  attempt: number | null;
}

interface RenderRequest {
  template: string;
  scopes: PromptValues[];
  limits: typeof LIMITS;
  maxCharacters: number;
}

const RenderResult = z.union([
  z.object({ texts: z.array(z.string()) }),
  z.object({ error: z.string() }),
]);

/**
 * This function is passed to the child process as text, so it cannot use anything outside its own
 * body.
 */
function render(
  { Liquid, CaptureTag }: typeof LiquidJs,
  request: RenderRequest,
): z.infer<typeof RenderResult> {
  const strict = { strictVariables: true, strictFilters: true, ownPropertyOnly: true };
  const liquid = new Liquid({ ...strict, ...request.limits, templates: {}, timezoneOffset: 0 });
  for (const tag of ['include', 'render', 'layout']) delete liquid.tags[tag];
  // Liquid does not count captured text, and V8 lets a single huge string exceed the heap limit.
  class CountedCapture extends CaptureTag {
    override *render(context: LiquidJs.Context): Generator<unknown, void, string> {
      yield* super.render(context);
      context.memoryLimit.use(String(context.getSync([this.variable])).length);
    }
  }
  liquid.registerTag('capture', CountedCapture);
  try {
    const parsed = liquid.parse(request.template);
    const texts = request.scopes.map((scope) => String(liquid.renderSync(parsed, scope)));
    const isTooLong = texts.some((text) => text.length > request.maxCharacters);
    return isTooLong ? { error: 'it is longer than the limit of 100 KB' } : { texts };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

const promptError = (problem: string): CodeForgeError =>
  new CodeForgeError(
    'invalid_input',
    `${WORKFLOW_FILE}: the prompt: ${truncate(problem, MAX_ERROR_CHARACTERS)}`,
  );

const Killed = z.object({ signal: z.string() });

async function renderInChildProcess(
  template: string,
  scopes: PromptValues[],
  signal?: AbortSignal,
): Promise<string[]> {
  const library = createRequire(import.meta.url).resolve('liquidjs');
  const read = `require(process.argv[1]), JSON.parse(require('node:fs').readFileSync(0, 'utf8'))`;
  const program = `process.stdout.write(JSON.stringify((${String(render)})(${read})))`;
  const running = promisify(execFile)(
    process.execPath,
    [`--max-old-space-size=${MAX_HEAP_MB}`, '--eval', program, library],
    { env: {}, signal, timeout: KILL_AFTER_MS, killSignal: 'SIGKILL', maxBuffer: 2 ** 22 },
  );
  const request: RenderRequest = {
    template: template || DEFAULT_TEMPLATE,
    scopes,
    limits: LIMITS,
    maxCharacters: MAX_PROMPT_BYTES,
  };
  // A write error is ignored here, because the child's early exit is reported below.
  running.child.stdin?.on('error', () => undefined).end(JSON.stringify(request));
  const { stdout } = await running.catch((error: unknown) => {
    signal?.throwIfAborted();
    throw Killed.safeParse(error).success ? promptError('it takes too much time or memory') : error;
  });
  const result = RenderResult.parse(JSON.parse(stdout));
  if ('error' in result) throw promptError(result.error);
  return result.texts;
}

export async function renderPrompt(
  template: string,
  values: PromptValues,
  signal?: AbortSignal,
): Promise<string> {
  const [text = ''] = await renderInChildProcess(template, [values], signal);
  return text.trim();
}

export const SAMPLE_ISSUE: TrackerIssue = {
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
  created_at: '2026-01-01T00:00:00.000Z',
  updated_at: '2026-01-01T00:00:00.000Z',
};

/**
 * Renders a template for a sample issue, so that a misspelled name is reported once for the commit
 * and not for each issue.
 */
export async function checkPromptTemplate(template: string, signal?: AbortSignal): Promise<void> {
  const scopes = [null, 1].map((attempt) => ({ issue: SAMPLE_ISSUE, attempt }));
  await renderInChildProcess(template, scopes, signal);
}
