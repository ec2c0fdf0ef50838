import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { studioServer } from '../../src/cli/serve';
import { readHandover } from '../../src/language/handover';

const root = mkdtempSync(join(tmpdir(), 'plastochron-serve-'));
const source = { text: 'name: </script><b>$&\naxiom: F', files: { 'a.map': Uint8Array.of(0, 200) } };
let server;

beforeAll(async () => {
  mkdirSync(join(root, 'studio'));
  writeFileSync(join(root, 'studio/index.html'), '<head></head>');
  writeFileSync(join(root, 'studio/main.js'), 'main');
  writeFileSync(join(root, 'private.txt'), 'private');
  server = studioServer(join(root, 'studio'), () => source);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
});

afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

const get = (path, options = {}) =>
  new Promise((resolve) => {
    request({ host: '127.0.0.1', port: server.address().port, path, agent: false, ...options }, async (response) =>
      resolve({ status: response.statusCode, body: (await response.toArray()).join('') }),
    ).end();
  });

test('it serves the studio, with the model inside the page as text', async () => {
  expect(await get('/main.js?v=1')).toEqual({ status: 200, body: 'main' });
  const [, json] = /^<head><script [^>]*>([^<]*)<\/script><\/head>$/.exec((await get('/')).body);
  expect(readHandover(json)).toEqual(source);
});

test.each(['/../private.txt', '/%2e%2e/private.txt', '/..\\private.txt', '//private.txt', '/%'])(
  '%s is not found',
  async (path) => {
    expect((await get(path)).status).toBe(404);
  },
);

test('it refuses other host names, and anything sent to it', async () => {
  expect((await get('/', { headers: { host: 'elsewhere.test' } })).status).toBe(403);
  expect((await get('/', { method: 'PUT' })).status).toBe(405);
});
