import { HttpUrl, commaList } from '@codeforge/contract';
import { z } from 'zod';

// Every setting can come from an environment variable, so each of these schemas also parses a
// string.

export const Text = z.string().trim().min(1);

export const Flag = z.union([z.boolean(), z.string().trim().pipe(z.stringbool())], {
  error: 'must be true or false',
});

export function numberFrom(schema: z.ZodNumber): z.ZodPreprocess<z.ZodNumber> {
  return z.preprocess((value) => (typeof value === 'string' ? Number(value) : value), schema);
}

export const Count = numberFrom(z.int({ error: 'must be a whole number' }).min(1));
export const Port = numberFrom(z.int({ error: 'must be a port number' }).min(0).max(65535));
/** Timers overflow after 24 days. The limit of one day keeps every wait well below that. */
export const Seconds = numberFrom(z.number({ error: 'must be a number' }).positive().max(86_400));

export const SecondsOrNone = numberFrom(z.number({ error: 'must be a number' }).min(0).max(86_400));

export const BaseUrl = HttpUrl.transform((text) => new URL(text).href.replace(/\/+$/, ''));

export const Hours = numberFrom(z.number({ error: 'must be a number' }).positive().max(1_000_000));

export const Origin = z.union([z.literal('*'), HttpUrl.transform((text) => new URL(text).origin)], {
  error: 'must be an origin, such as https://app.example.com',
});

export function listOf<Item extends z.ZodType>(item: Item): z.ZodPreprocess<z.ZodArray<Item>> {
  return commaList(z.array(item));
}
