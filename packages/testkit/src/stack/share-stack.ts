import { startStack, type Stack, type StackOptions } from './stack.ts';

/** Jest loads modules anew for each test file, so only the suites of one file share these. */
const running = new Map<string, { starting: Promise<Stack>; users: number }>();

/** Like `startStack`, but callers with equal options get one stack, which stops when the last closes it. */
export async function shareStack(options: StackOptions = {}): Promise<Stack> {
  const key = JSON.stringify(options);
  const shared = running.get(key) ?? { starting: startStack(options), users: 0 };
  running.set(key, shared);
  shared.users++;
  const stack = await shared.starting;
  return {
    ...stack,
    async close() {
      if (--shared.users > 0) return;
      running.delete(key);
      await stack.close();
    },
  };
}
