import { bounded, ifTooCostly } from '@codeforge/runtime/basics';
import { z } from 'zod';
import { findJson, isPlainJson } from './json-candidates.ts';
import { toOutputSchema } from './review-schema.ts';

const Opinion = z.object({
  judgements: z.array(
    z.object({ number: z.number(), reason: z.string().optional(), confirmed: z.boolean() }),
  ),
});

export const OPINION_OUTPUT_SCHEMA = toOutputSchema(Opinion);

const Lenient = z.object({
  judgements: z.array(Opinion.shape.judgements.element.omit({ reason: true })),
});

/**
 * Returns the numbers of the findings that the second model rejected. A finding that it does not
 * mention is kept.
 */
export function findRejected(answer: string): number[] | undefined {
  const opinion = findJson(answer, 'judgements', (value) => Lenient.safeParse(value).data);
  return opinion?.judgements.flatMap(({ number, confirmed }) => (confirmed ? [] : number));
}

const findRejectedBounded = bounded(import.meta.url, findRejected, {
  problem: 'the answer takes too much time or memory to read',
});

export async function readRejected(answer: string | undefined): Promise<number[] | undefined> {
  if (!answer) return undefined;
  return isPlainJson(answer)
    ? findRejected(answer)
    : findRejectedBounded(answer).catch(ifTooCostly(() => undefined));
}
