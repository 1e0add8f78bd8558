import { z } from 'zod';

interface Paging {
  limit: z.ZodType<number>;
  offset: z.ZodType<number>;
}

/** The query fields of a list that comes in pages. */
export function paging(usualSize: number, maxSize: number): Paging {
  return {
    limit: z.coerce
      .number()
      .int()
      .min(1)
      .default(usualSize)
      .transform((limit) => Math.min(limit, maxSize))
      .describe(`A larger number counts as ${maxSize}`),
    offset: z.coerce.number().int().min(0).default(0),
  };
}
