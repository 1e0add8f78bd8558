import { loadPrompt } from '@codeforge/runtime';
import type { Question } from '../tasks/ask-agent.ts';
import type { AskOptions, Conclusion, Setting } from '../tasks/assignment.ts';
import { explainStop } from '../tasks/interruption.ts';
import { schemaForCli } from './outline-schema.ts';
import { readOutput } from './read-output.ts';

const outputPrompt = loadPrompt<'request' | 'schema'>(
  new URL('../../prompts/output.md', import.meta.url),
);
const againPrompt = loadPrompt<'fault'>(new URL('../../prompts/output-again.md', import.meta.url));

export type Answered = Pick<Conclusion, 'answer' | 'output' | 'failure'>;

/** Asks the agent, and where the task has an output schema holds it to that, with one more try. */
export async function askForOutput(
  { run, ask }: Setting,
  { prompt, access }: Pick<Question, 'prompt' | 'access'>,
  options: AskOptions = {},
): Promise<Answered> {
  const { output_schema: schema, cli } = run.task.config;
  if (!schema) return { answer: await ask({ prompt, access }, options) };

  const question = { access, outputSchema: schemaForCli(cli, schema), isOutputTriedOnce: true };
  const askFor = (request: string, isReply: boolean | undefined): Promise<string> =>
    ask(
      { ...question, prompt: outputPrompt({ request, schema: JSON.stringify(schema) }) },
      { isReply, isMoreToCome: true },
    );

  let answer = await askFor(prompt, options.isReply);
  let reading = readOutput(answer, schema);
  if ('fault' in reading) {
    try {
      answer = await askFor(againPrompt(reading), true);
    } catch (stop) {
      return {
        answer,
        failure: `the answer did not fit config.output_schema, and asking again failed: ${explainStop(stop)}`,
      };
    }
    reading = readOutput(answer, schema);
  }
  if (!options.isMoreToCome) run.onAnswer(answer);
  if ('output' in reading) return { answer, ...reading };
  return { answer, failure: `the answer did not fit config.output_schema twice: ${reading.fault}` };
}
