import { z } from 'zod';
import { findJson } from './json-candidates.ts';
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

/** The numbers of the findings that were rejected. One that is not mentioned stands. */
export function findRejected(answer: string): number[] | undefined {
  const opinion = findJson(answer, 'judgements', (value) => Lenient.safeParse(value).data);
  return opinion?.judgements.flatMap(({ number, confirmed }) => (confirmed ? [] : number));
}
