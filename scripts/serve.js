import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';
import { format } from 'node:url';

const LOOPBACK = '127.0.0.1';
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

async function fileFor(path, folders) {
  const prefix = Object.keys(folders).find((start) => path.startsWith(start));
  const root = resolve(folders[prefix]);
  const file = join(
    root,
    decodeURIComponent(path.slice(prefix.length)),
    path.endsWith('/') ? 'index.html' : '',
  );
  if (!file.startsWith(root + sep)) throw new Error('outside the folder');
  return { body: await readFile(file), type: TYPES[extname(file)] ?? 'text/plain; charset=utf-8' };
}

/**
 * Serves on loopback. `folders` maps URL prefixes to folders. `pages` maps paths to `{body, type, status,
 * headers}`, or to a function that gives one, and may be added to later.
 */
export async function serve({ folders = {}, pages = {}, headers = {}, port = 0 }) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const [path] = request.url.split('?');
    requests.push(path);
    const given = Object.hasOwn(pages, path) ? pages[path] : undefined;
    const page =
      (typeof given === 'function' ? await given() : given) ??
      (await fileFor(path, folders).catch(() => ({ status: 404, body: 'Not found', type: 'text/plain' })));
    response.writeHead(page.status ?? 200, {
      'content-type': page.type ?? TYPES['.html'],
      ...headers,
      ...page.headers,
    });
    response.end(page.body);
  });
  await new Promise((listening, failed) => server.once('error', failed).listen(port, LOOPBACK, listening));
  return {
    origin: format({ protocol: 'http', hostname: LOOPBACK, port: server.address().port }),
    pages,
    requests,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
