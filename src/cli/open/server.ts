/** Serves a few fixed paths on loopback, and tells the pages that are open of changes. */
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Resource {
  type: string;
  body(): string | Promise<Uint8Array>;
}

export interface Site {
  address: string;
  /** Sends a value to each page that listens at /changes, now or later. */
  announce(value: unknown): void;
}

const LOOPBACK = '127.0.0.1';
/** No page of another origin may load the file as a script or an image, or frame the page. */
const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'x-frame-options': 'DENY',
};

/** `resources` are by path, as that stands in a URL. A `port` of 0 takes any that is free. */
export async function serve(resources: ReadonlyMap<string, Resource>, port: number): Promise<Site> {
  const listeners = new Set<ServerResponse>();
  let latest = '';
  const server = createServer(async (request, response) => {
    const answer = (status: number, body: string | Uint8Array, type = 'text/plain'): unknown =>
      response.writeHead(status, { ...HEADERS, 'content-type': type }).end(body);
    // A foreign page can point a name of its own at loopback, but it cannot change this header.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? ''))
      return answer(403, 'Wrong host');
    if (request.method !== 'GET' && request.method !== 'HEAD') return answer(405, 'Only GET is allowed');
    const [path] = request.url!.split('?');
    if (path === '/changes') {
      response.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream' }).write(latest);
      listeners.add(response);
      return response.on('close', () => listeners.delete(response));
    }
    const resource = resources.get(path);
    try {
      return resource ? answer(200, await resource.body(), resource.type) : answer(404, 'Not found');
    } catch {
      return answer(404, 'The file cannot be read');
    }
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    announce(value) {
      latest = `data: ${JSON.stringify(value)}\n\n`;
      for (const listener of listeners) listener.write(latest);
    },
  };
}
