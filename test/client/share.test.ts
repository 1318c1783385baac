import { expect, test, vi } from 'vitest';

vi.stubGlobal('navigator', { languages: ['en'] });
const { share } = await import('../../client/messages/share.ts');

test('a share reads as 0% or 100% only if it is', () => {
  const shares = [0, 1, 1 - 1e-12, 0.996, 0.99997, 0.0002, -0.003, 0.5, 0.994];
  expect(shares.map(share)).toEqual(['0%', '100%', '100%', '99.6%', '99.9%', '0.1%', '−0.3%', '50%', '99%']);
});
