/**
 * A CLI starts this relay in place of a stdio server, and the relay pipes its stdio to the bridge.
 * The function is passed to `node -e` as text, so it may use nothing outside its own body.
 */
function relay(url: string): void {
  const { request } = process.getBuiltinModule('node:http');
  request(url, { headers: { connection: 'upgrade', upgrade: 'stdio' } })
    .on('upgrade', (_, socket, head) => {
      process.stdout.write(head);
      process.stdin.pipe(socket).pipe(process.stdout);
      socket.on('close', () => process.stdin.destroy());
    })
    .on('response', () => process.exit(1))
    .end();
}

export function relayArgs(url: string): string[] {
  return ['-e', `(${relay.toString()})(process.argv[1])`, url];
}
