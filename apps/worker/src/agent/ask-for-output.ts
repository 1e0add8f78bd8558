import { loadPrompt } from '@codeforge/runtime';
import { explainStop } from '../run/interruption.ts';
import type { Reply } from '../run/run-result.ts';
import type { AskOptions, Question, RunContext } from '../run/run.ts';
import { schemaForCli } from './outline-schema.ts';
import { readOutput } from './read-output.ts';

const outputPrompt = loadPrompt<'request' | 'schema'>(
  new URL('../../prompts/output.md', import.meta.url),
);
const againPrompt = loadPrompt<'fault'>(new URL('../../prompts/output-again.md', import.meta.url));

/** Asks the agent. Where the task has an output schema, an answer that does not fit gets one more try. */
export async function askForOutput(
  { deps, task, agent, control }: RunContext,
  { prompt, access }: Pick<Question, 'prompt' | 'access'>,
  options: AskOptions = {},
): Promise<Reply> {
  const { output_schema: schema, cli } = task.config;
  if (!schema) return { status: 'answered', answer: await agent.ask({ prompt, access }, options) };

  const outputSchema = schemaForCli(deps.clis[cli], schema);
  const question = { access, outputSchema, isOutputTriedOnce: true };
  const askFor = (request: string, isReply: boolean | undefined): Promise<string> =>
    agent.ask(
      { ...question, prompt: outputPrompt({ request, schema: JSON.stringify(schema) }) },
      { isReply, isMoreToCome: true },
    );

  let answer = await askFor(prompt, options.isReply);
  let parsed = readOutput(answer, schema);
  if ('fault' in parsed) {
    try {
      answer = await askFor(againPrompt(parsed), true);
    } catch (cause) {
      const error = `the answer did not fit config.output_schema, and asking again failed: ${explainStop(cause)}`;
      return { status: 'failed', answer, error };
    }
    parsed = readOutput(answer, schema);
  }
  if (!options.isMoreToCome) control.protectAnswer(answer);
  if ('output' in parsed) return { status: 'answered', answer, ...parsed };
  const error = `the answer did not fit config.output_schema twice: ${parsed.fault}`;
  return { status: 'failed', answer, error };
}
