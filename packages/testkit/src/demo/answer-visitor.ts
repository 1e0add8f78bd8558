import { z } from 'zod';
import type { ModelRequest, Turn } from '../model/turn.ts';
import { sampleReview } from '../sample-review.ts';

const PAUSE_MS = 1200;
const NOTES = 'DEMO.md';

const Items = z.array(z.looseObject({ role: z.string().optional() })).default([]);
const Conversation = z.object({ messages: Items, input: Items });

function chooseTurn({ body, text }: ModelRequest): Turn {
  if (text.includes('auto_fixable')) {
    const description = 'This finding is scripted, to show where findings appear.';
    return { structured: sampleReview({ severity: 'minor', file: NOTES, line: 1, description }) };
  }
  const { messages, input } = Conversation.parse(body);
  const last = [...messages, ...input].findLast(({ role }) => role !== 'system');
  return /"tool_result"|_call_output"/.test(JSON.stringify(last))
    ? { text: `This model is scripted: whatever you ask, it adds a line to \`${NOTES}\`.` }
    : { shell: `echo "A line from the scripted model." >> ${NOTES}` };
}

/** Answers any task or review that a visitor starts, slowly enough for them to watch. */
export function answerVisitor(request: ModelRequest): Turn {
  const after = new Promise((resolve) => setTimeout(resolve, PAUSE_MS).unref());
  return { ...chooseTurn(request), after };
}
