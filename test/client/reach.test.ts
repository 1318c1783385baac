import { expect, test } from 'vitest';
import { isLoopback, reachableBases } from '../../client/lib/reach.ts';

const LOCAL = 'http://localhost:3000/';
const NETWORK = ['http://192.168.1.20:3000/', 'http://172.17.0.1:3000/'];

test.each([
  'localhost',
  'LOCALHOST.',
  'app.localhost',
  '127.0.0.1',
  '127.8.9.1',
  '0.0.0.0',
  '[::1]',
  '[::]',
  '[::ffff:127.0.0.1]',
])('%s is loopback', (host) => expect(isLoopback(`http://${host}:3000/x/`)).toBe(true));

test.each(['192.168.1.20', '127.example.org', 'localhost.example.org', 'notlocalhost', '[fe80::1]'])(
  '%s is not loopback',
  (host) => expect(isLoopback(`http://${host}/`)).toBe(false),
);

test.each([
  [
    'the public address comes first',
    'https://uni.example/s/',
    NETWORK,
    'http://10.0.0.5:3000/',
    ['https://uni.example/s/'],
  ],
  ['then the page’s own', null, NETWORK, 'http://10.0.0.5:3000/', ['http://10.0.0.5:3000/']],
  ['then the machine’s', null, NETWORK, LOCAL, NETWORK],
  ['a public address on loopback helps no phone', LOCAL, NETWORK, LOCAL, NETWORK],
  ['loopback is the last resort', null, [], LOCAL, [LOCAL]],
])('%s', (_name, publicUrl, networkUrls, own, expected) => {
  expect(reachableBases({ publicUrl, networkUrls }, own)).toEqual(expected);
});
