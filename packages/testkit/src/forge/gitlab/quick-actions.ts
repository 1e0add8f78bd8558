/**
 * Lists the lines that GitLab would run as quick actions: those outside a code fence that begin
 * with `/name`.
 */
export function findQuickActions(text: string): string[] {
  const commands: string[] = [];
  let fence: string | undefined;
  for (const line of text.replaceAll('\r', '').trim().split('\n')) {
    const ticks = /^ {0,3}(`{3,})[^`]*$/.exec(line)?.[1];
    if (fence) {
      if (ticks && ticks.length >= fence.length && line.trim() === ticks) fence = undefined;
    } else if (ticks) {
      fence = ticks;
    } else if (/^\/[a-z_]+(\s|$)/i.test(line)) {
      commands.push(line);
    }
  }
  return commands;
}
