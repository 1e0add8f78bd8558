const POLL_MS = 250;

function stop() {
  process.kill(process.pid, 'SIGTERM');
}

/** Stops this process when one that only stands in front of it has gone without a word. */
export function stopWithParent() {
  // After a hand-over there is a channel to the older Node. It closes even on SIGKILL.
  if (process.channel) {
    process.once('disconnect', stop);
    process.channel.unref();
    return;
  }

  // npx passes SIGTERM to the shell that it put between us, and dash dies without passing it on.
  const { npm_lifecycle_event: event, npm_lifecycle_script: command = '' } = process.env;
  if (event !== 'npx' || !/^["']?codeforge["']?$/.test(command)) return;
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    stop();
  }, POLL_MS).unref();
}
