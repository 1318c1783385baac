import { expect, test } from 'vitest';
import { isLoopback, isOnLocalNetwork, reachableBases, tunnelBase } from '../../client/lib/reach.ts';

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

test.each([
  '10.1.2.3',
  '192.168.0.7',
  '172.31.0.1',
  '100.64.0.1',
  '169.254.3.3',
  '[fd00::1]',
  'laptop',
  'laptop.local',
])('%s works only on one network', (host) => expect(isOnLocalNetwork(`http://${host}:3000/`)).toBe(true));

test.each(['172.32.0.1', '100.128.0.1', '10.example.org', 'local.example.org', '[2001:db8::1]'])(
  '%s may work from anywhere',
  (host) => expect(isOnLocalNetwork(`http://${host}/`)).toBe(false),
);

test.each([
  [' https://quiet-fox.example.com/ ', LOCAL, 'https://quiet-fox.example.com/'],
  ['quiet-fox.example.com', LOCAL, 'https://quiet-fox.example.com/'],
  ['http://example.com:8080/teach#x', `${LOCAL}shortlist/`, 'http://example.com:8080/shortlist/'],
  ['http://localhost:3000', LOCAL, null],
  ['javascript://example.com/', LOCAL, null],
  ['my tunnel', LOCAL, null],
  ['tunnel', LOCAL, null],
])('the tunnel typed as "%s" from %s has the base %s', (typed, own, base) => expect(tunnelBase(typed, own)).toBe(base));
