import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { handoverMarkup } from '../language/handover';
import type { Source } from '../language/source';
import { findSource, type ModelOptions, printable } from './open';

export interface ServeOptions extends ModelOptions {
  port?: number;
}

const HOST = '127.0.0.1';
/** Browser storage belongs to an address, so the studio keeps to one port where it can. */
const USUAL_PORT = 5813;
const PORTS_TRIED = 20;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
};

export async function serve(file: string | undefined, { port, entry, steps, seed }: ServeOptions): Promise<void> {
  const handover = file === undefined ? undefined : (): Source => ({ ...findSource(file, entry), steps, seed });
  handover?.();
  const server = studioServer(builtStudio(), handover);
  await listen(server, port ?? USUAL_PORT, port === undefined ? PORTS_TRIED : 1);
  console.log(`Plastochron is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`);
}

function builtStudio(): string {
  const here = fileURLToPath(import.meta.url);
  return join(here.slice(0, here.lastIndexOf(`${sep}node${sep}`)), 'studio');
}

/** Serves the files that the folder has now, and nothing else: no request is ever turned into a path. */
export function studioServer(folder: string, handover?: () => Source): Server {
  const files = new Map<string, Buffer>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(`/${relative(folder, path).replaceAll(sep, '/')}`, readFileSync(path));
  }

  return createServer((request, response) => {
    const path = request.url?.replace(/\?.*/s, '').replace(/^\/$/, '/index.html') ?? '';
    const file = files.get(path);
    if (!isLocal(request)) return answer(response, 403, 'The studio is served to this computer only.');
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return answer(response, 405, 'Nothing can be sent here.');
    if (!file) return answer(response, 404, 'There is no such page.');
    if (path !== '/index.html' || !handover) return answer(response, 200, file, TYPES[extname(path)]);
    try {
      // Read afresh, so that a reload shows what another editor has saved.
      const page = String(file).replace('</head>', () => `${handoverMarkup(handover())}</head>`);
      answer(response, 200, page, TYPES['.html']);
    } catch (error) {
      answer(response, 500, printable((error as Error).message));
    }
  });
}

/** Another site could read the model by pointing its own name at this computer. */
const isLocal = ({ headers }: IncomingMessage): boolean => /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '');

function answer(
  response: ServerResponse,
  status: number,
  body: string | Buffer,
  type = 'text/plain; charset=utf-8',
): void {
  response.writeHead(status, {
    'Content-Type': type,
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(body);
}

async function listen(server: Server, port: number, tries: number): Promise<void> {
  try {
    await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, HOST, resolve));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' && tries > 1) return listen(server, port + 1, tries - 1);
    const reason = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw new Error(`cannot serve on port ${port}: ${reason}; choose another with --port`);
  }
}
