import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startLoopbackHost } from '../../electron/hosts/loopback/server.ts';
import { createApplication } from '../../electron/services/application.ts';
import { scratchFolder } from '../support/scratch.ts';

async function start(port = 0) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'page'));
  writeFileSync(join(folder, 'page/index.html'), 'the page');
  writeFileSync(join(folder, 'page-secret.txt'), 'secret');
  const application = createApplication(join(folder, 'data'));
  const host = await startLoopbackHost(application, join(folder, 'page'), port);
  onTestFinished(async () => void (await Promise.all([host.close(), application.close()])));
  const url = new URL(host.url);
  // Not fetch, which would tidy the path and overrule the Host.
  const ask = (path, { body, ...headers } = {}) =>
    new Promise((resolve, reject) => {
      const options = {
        host: url.hostname,
        port: url.port,
        path,
        headers,
        method: body === undefined ? 'GET' : 'POST',
      };
      const answer = async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, text: await text(response) });
      request(options, answer).on('error', reject).end(body);
    });
  const reply = async (body) => JSON.parse((await ask(`${url.pathname}call`, { body })).text).reply;
  return { url, home: url.pathname, ask, reply };
}

describe('the loopback host', () => {
  test('serves the page under a strict policy, with a new token at each start', async () => {
    const [{ url, home, ask }, other] = [await start(), await start()];
    expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
    expect(other.home).not.toBe(home);
    const page = await ask(home);
    expect(page).toMatchObject({ status: 200, text: 'the page' });
    expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(page.headers['content-security-policy']).not.toContain('unsafe');
    expect((await ask(home.slice(0, -1))).headers.location).toBe(home);
  });

  test('refuses a request without the token, or with another Host or Origin', async () => {
    const { url, home, ask, reply } = await start();
    const body = JSON.stringify({ service: 'jobs', call: 'changeSettings', input: { units: 'in' } });
    const refused = await Promise.all([
      ask('/'),
      ask('/events'),
      ask('/call', { body }),
      ask(`/${'0'.repeat(32)}/call`, { body }),
      ask(`${home}call`, { body, Host: '127.0.0.1:1' }),
      ask(`${home}call`, { body, Host: `other.localhost:${url.port}` }),
      ask(`${home}call`, { body, Origin: 'http://127.0.0.1:1' }),
      ask(`${home}call`, { body, Origin: 'null' }),
    ]);
    expect(refused.map(({ status }) => status)).toEqual(Array(8).fill(403));
    expect(await reply('{"service":"jobs","call":"settings"}')).toEqual({ value: {} });
    expect((await ask(`${home}call`, { body, Origin: url.origin })).status).toBe(200);
    expect(await reply('{"service":"jobs","call":"settings"}')).toEqual({ value: { units: 'in' } });
  });

  test.each(['../page-secret.txt', '%2e%2e%2fpage-secret.txt', '%', '%00'])('has no file at %s', async (path) => {
    const { home, ask } = await start();
    expect((await ask(home + path)).status).toBe(404);
  });

  test.each([
    ['{"service', 'JSON'],
    ['[]', 'must be an object'],
    ['{"service":"jobs","call":"constructor"}', 'no call named'],
    ['{"service":"jobFiles","call":"grant","input":"a"}', 'no call named'],
    ['{"service":"jobs","call":"open","input":{}}', 'file: is missing'],
  ])('answers %s with a message and no stack', async (body, message) => {
    const { error } = await (await start()).reply(body);
    expect(error).toEqual({ en: expect.stringContaining(message), es: expect.any(String) });
    expect(error.en).not.toContain('\n');
  });

  test('says when its port is taken', async () => {
    const { url } = await start();
    await expect(start(Number(url.port))).rejects.toThrow(`port ${url.port} is in use`);
  });
});
