import { z } from 'zod';

export const MAX_NOT_CARRIED = 50;

export const NotCarried = z.object({
  kind: z.enum(['submodule', 'lfs', 'filter']),
  path: z.string(),
  reason: z.string(),
  is_lost: z
    .boolean()
    .describe(
      'True if a change is missing from the commits or wrong in them; false if only the checkout lacked something',
    ),
  repo: z.string().optional().describe('The name of the extra repository, if it is in one'),
});
export type NotCarried = z.infer<typeof NotCarried>;

/** Keeps one entry for each path, and no more than the limit. Lost changes come first. */
export function limitNotCarried(all: NotCarried[]): NotCarried[] {
  const sorted = all.toSorted((a, b) => Number(b.is_lost) - Number(a.is_lost));
  const byPath = Map.groupBy(sorted, ({ repo, path }) => `${repo}\0${path}`);
  return [...byPath.values()].slice(0, MAX_NOT_CARRIED).flatMap((same) => same.slice(0, 1));
}
