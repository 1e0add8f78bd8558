import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { listen } from '@codeforge/runtime';
import { waitFor } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { createEgressProxy } from './egress-proxy.ts';
import { MAX_CONNECTIONS, limitConnections } from './limit-connections.ts';

const REQUEST = 'GET / HTTP/1.1\r\nhost: bridge\r\n\r\n';

async function open(server) {
  const close = limitConnections(server);
  const port = await listen(server, '127.0.0.1');
  const send = (text) => {
    const socket = connect(port, '127.0.0.1').on('error', () => undefined);
    socket.resume().write(text);
    return socket;
  };
  return { send, [Symbol.asyncDispose]: close };
}

test('connections past the limit are dropped', async () => {
  let [held, dropped] = [0, 0];
  await using bridge = await open(createServer(() => held++).on('drop', () => dropped++));
  for (let i = 0; i < MAX_CONNECTIONS + 20; i++) bridge.send(REQUEST);
  await waitFor('every connection', () => held + dropped === MAX_CONNECTIONS + 20);
  expect(dropped).toBe(20);
});

test('a client that piles up requests is dropped', async () => {
  await using bridge = await open(createServer(() => undefined));
  const [patient, greedy] = [bridge.send(REQUEST), bridge.send(REQUEST.repeat(20))];
  await waitFor('the drop', () => greedy.destroyed);
  expect(patient.destroyed).toBe(false);
});

test('refusals are told once each, up to a hundred, and free their place', async () => {
  const told = [];
  const onRefused = (address) => told.push(address);
  await using bridge = await open(createEgressProxy({ allowHosts: [], onRefused }));
  for (let i = 0; i < MAX_CONNECTIONS + 20; i++) {
    const socket = bridge.send(`CONNECT 127.0.0.1:${1 + (i >> 1)} HTTP/1.1\r\n\r\n`);
    await once(socket, 'close');
    expect(socket.bytesRead).toBeGreaterThan(0);
  }
  expect([told.length, new Set(told).size]).toEqual([100, 100]);
});
