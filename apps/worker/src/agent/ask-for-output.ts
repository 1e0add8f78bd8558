import { ifTooCostly, loadPrompt } from '@codeforge/runtime';
import { UnusableAnswerError, type Reply } from '../run/run-result.ts';
import type { AskOptions, Question, RunContext } from '../run/run.ts';
import { schemaForCli } from './outline-schema.ts';
import { readOutputBounded, type ParsedOutput } from './read-output.ts';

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
  if (!schema) return { answer: await agent.ask({ prompt, access }, options) };

  const outputSchema = schemaForCli(deps.clis[cli], schema);
  const question = { access, outputSchema, isOutputTriedOnce: true };
  const askFor = (request: string, isReply: boolean | undefined): Promise<string> =>
    agent.ask(
      { ...question, prompt: outputPrompt({ request, schema: JSON.stringify(schema) }) },
      { isReply, isMoreToCome: true },
    );

  // Asking again would only run into the same limit.
  const read = (answer: string): Promise<ParsedOutput> =>
    readOutputBounded(answer, schema).catch(
      ifTooCostly(({ message }) => {
        throw new UnusableAnswerError(
          `the answer did not fit config.output_schema: ${message}`,
          answer,
        );
      }),
    );

  let answer = await askFor(prompt, options.isReply);
  let parsed = await read(answer);
  if ('fault' in parsed) {
    answer = await askFor(againPrompt(parsed), true);
    parsed = await read(answer);
  }
  if (!options.isMoreToCome) control.protectAnswer(answer);
  if ('output' in parsed) return { answer, ...parsed };
  const message = `the answer did not fit config.output_schema twice: ${parsed.fault}`;
  throw new UnusableAnswerError(message, answer);
}
