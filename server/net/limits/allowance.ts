import { LRUCache } from 'lru-cache';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { ShortlistError } from '../../../shared/errors.ts';
import { upTo } from '../../cache-size.ts';

/** A rate limit that is checked before a request and paid after it, so that only some outcomes need cost anything. */
export class Allowance {
  private readonly limiter: RateLimiterMemory;
  private readonly spent = new LRUCache<string, true>(upTo(100_000));

  constructor(
    private readonly points: number,
    seconds: number,
    private readonly what: string,
  ) {
    this.limiter = new RateLimiterMemory({ points, duration: seconds });
  }

  get isAnySpent(): boolean {
    return this.spent.size > 0;
  }

  isSpent(key: string): boolean {
    return this.spent.get(key) === true;
  }

  check(key: string): void {
    if (!this.isSpent(key)) return;
    const seconds = Math.ceil(this.spent.getRemainingTTL(key) / 1000);
    throw new ShortlistError('rate_limited', `Too many ${this.what}. Try again in ${seconds} s.`);
  }

  async spend(key: string, points = 1): Promise<void> {
    const { consumedPoints, msBeforeNext } = await this.limiter.penalty(key, points);
    if (consumedPoints >= this.points) this.spent.set(key, true, { ttl: Math.max(1, msBeforeNext) });
  }
}
