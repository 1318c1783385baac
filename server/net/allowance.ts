import { LRUCache } from 'lru-cache';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { ShortlistError } from '../../shared/errors.ts';

/** A rate limit that is checked before a request and paid after it, so that only some outcomes need cost anything. */
export class Allowance {
  private readonly limiter: RateLimiterMemory;
  private readonly spent = new LRUCache<string, true>({ max: 100_000 });

  constructor(
    private readonly points: number,
    seconds: number,
    private readonly what: string,
  ) {
    this.limiter = new RateLimiterMemory({ points, duration: seconds });
  }

  check(key: string): void {
    if (this.spent.size === 0 || !this.spent.get(key)) return;
    const seconds = Math.ceil(this.spent.getRemainingTTL(key) / 1000);
    throw new ShortlistError('rate_limited', `Too many ${this.what}. Try again in ${seconds} s.`);
  }

  async spend(key: string): Promise<void> {
    const { consumedPoints, msBeforeNext } = await this.limiter.penalty(key);
    if (consumedPoints >= this.points) this.spent.set(key, true, { ttl: Math.max(1, msBeforeNext) });
  }

  async take(key: string): Promise<void> {
    this.check(key);
    await this.spend(key);
  }
}
