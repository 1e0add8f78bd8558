import { z } from 'zod';

interface Paging {
  limit: z.ZodType<number>;
  offset: z.ZodType<number>;
}

/** Builds the query fields for a paginated list. */
export function paging(defaultSize: number, maxSize: number): Paging {
  return {
    limit: z.coerce
      .number()
      .int()
      .min(1)
      .default(defaultSize)
      .transform((limit) => Math.min(limit, maxSize))
      .describe(`A larger number counts as ${maxSize}`),
    offset: z.coerce.number().int().min(0).default(0),
  };
}
