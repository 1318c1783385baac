import { beforeAll, expect, test } from 'vitest';
import { Remote } from '../../../server/cli/remote/remote.ts';
import { startServer } from '../../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

test('a command refuses to send more than 4 MB, counted in bytes, and keeps its connection', async () => {
  const remote = await Remote.connect(url);
  const create = (padding) => remote.send('room:create', { padding });
  try {
    await expect(create('é'.repeat(2_000_000))).rejects.toMatchObject({
      code: 'too_large',
      message: expect.stringContaining('it has 4.1 MB, and the limit is 4 MB'),
    });
    await expect(create('é'.repeat(1_999_960))).rejects.toMatchObject({ code: 'invalid' });
  } finally {
    remote.socket.close();
  }
});

test('a route names the limit that a body has passed', async () => {
  const response = await fetch(`${url}/api/tournaments`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ source: 'x'.repeat(4_000_000) }),
  });
  expect(response.status).toBe(413);
  expect((await response.json()).error.message).toBe('The request is larger than the limit of 4 MB');
});
