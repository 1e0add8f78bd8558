import { text } from 'node:stream/consumers';
import { z } from 'zod';
import { serveOnLoopback, type LoopbackServer } from '../loopback.ts';
import type { Item } from './item.ts';

/** Records each callback on the item whose number is the callback's path. */
export function receiveCallbacks(
  items: ReadonlyMap<number, Item>,
  onStray: () => void,
): Promise<LoopbackServer> {
  return serveOnLoopback((request, response) => {
    const item = items.get(Number(request.url?.slice(1)));
    if (!item) onStray();
    text(request)
      .then(async (body) => {
        const { iteration } = z.object({ iteration: z.int() }).parse(JSON.parse(body));
        item?.callbacks.push({
          iteration,
          delivery: String(request.headers['x-codeforge-delivery']),
        });
        await item?.reach('after the callback');
        response.end();
      })
      .catch(() => response.destroy());
  });
}
