import { z } from 'zod';

const Part = z.object({ type: z.string(), text: z.string().optional() });

/** Parses a tool's result as text. A part without text, such as an image, is shown as its type. */
export const ToolContent = z
  .union([z.string(), z.array(Part)])
  .default('')
  .transform((content) =>
    typeof content === 'string'
      ? content
      : content.map((part) => part.text ?? `[${part.type}]`).join('\n'),
  );
