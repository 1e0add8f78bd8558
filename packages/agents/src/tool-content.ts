import { z } from 'zod';

const Part = z.object({ type: z.string(), text: z.string().optional() });

/** What a tool gave back, as text. A part that has none, such as an image, shows as its type. */
export const ToolContent = z
  .union([z.string(), z.array(Part)])
  .default('')
  .transform((content) =>
    typeof content === 'string'
      ? content
      : content.map((part) => part.text ?? `[${part.type}]`).join('\n'),
  );
