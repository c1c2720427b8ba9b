import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';

const CLI = fileURLToPath(new URL('../dist/launcher/cli.js', import.meta.url));

test('the launcher serves nothing outside the built app', async ({ baseURL }) => {
  const statusOf = async (path, method = 'GET') => {
    const [response] = await once(request(baseURL, { path, method }).end(), 'response');
    return response.resume().statusCode;
  };
  expect(await statusOf('/?x=1')).toBe(200);
  expect(await statusOf('/', 'POST')).toBe(405);
  for (const path of ['/../launcher/cli.js', '/%2e%2e/launcher/cli.js', '/..%2flauncher%2fcli.js', '/assets', '/%']) {
    expect(await statusOf(path), path).toBe(404);
  }
});

test('the launcher listens on 127.0.0.1 alone', async ({ baseURL }) => {
  test.skip(process.platform !== 'linux', 'Only Linux answers on all of the loopback range.');
  // A server that listened on every address would answer on this other loopback address too.
  await expect(once(connect(Number(new URL(baseURL).port), '127.0.0.2'), 'connect')).rejects.toThrow('ECONNREFUSED');
});

test('the launcher explains a taken port and a bad option', ({ baseURL }) => {
  for (const [args, message, exit = 2] of [
    [['--port', new URL(baseURL).port], 'already in use', 1],
    [['--port', 'eighty'], 'needs a number'],
    [['--prot'], 'Usage'],
  ]) {
    const { status, stderr } = spawnSync('node', [CLI, '--no-open', ...args], { encoding: 'utf8' });
    expect([status, stderr]).toEqual([exit, expect.stringContaining(message)]);
  }
});
