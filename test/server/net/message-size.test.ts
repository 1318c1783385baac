import { beforeAll, expect, test } from 'vitest';
import { Remote } from '../../../server/cli/remote/remote.ts';
import { startServer } from '../../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

test('a command refuses to send more than 4 MB, counted in bytes, and keeps its connection', async () => {
  const remote = await Remote.connect(url);
  const peek = (padding) => remote.send('room:peek', { code: 'CDFHJK', padding });
  try {
    await expect(peek('é'.repeat(2_000_000))).rejects.toMatchObject({
      code: 'too_large',
      message: expect.stringContaining('it has 4.1 MB, and the limit is 4 MB'),
    });
    await expect(peek('é'.repeat(1_999_960))).rejects.toMatchObject({ code: 'not_found' });
  } finally {
    remote.socket.close();
  }
});

test.each(['tournaments', 'room/league/entry'])('api/%s names the limit that a body has passed', async (route) => {
  const response = await fetch(`${url}/api/${route}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ source: 'x'.repeat(4_000_000) }),
  });
  expect(response.status).toBe(413);
  expect((await response.json()).error.message).toBe('The request is larger than the limit of 4 MB');
});
