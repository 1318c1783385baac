import { ShortlistError } from '../../../shared/errors.ts';
import { tooManyBytes } from '../../files/limits.ts';
import { Allowance } from './allowance.ts';
import type { Declaration, Role } from './declaration.ts';
import { type Account, RATES, type RateName, rateOf } from './rates.ts';

/** Whoever has sent a request, as far as that is known without its body. */
export interface Sender {
  holds(role: Role): boolean;
  /** The key under which a rate of this kind is counted for them. */
  account(kind: Account): string;
}

const ROLE_NAMES: Record<Role, string> = {
  host: 'the room’s host',
  teacher: 'the class’s teacher',
  projector: 'its projector',
  seat: 'a seat',
};

/** Holds every route and socket request to its declaration, before its body is read. */
export class Gate {
  private readonly allowances = Object.fromEntries(
    Object.entries(RATES).map(([name, { points, seconds, what }]) => [name, new Allowance(points, seconds, what)]),
  ) as Record<RateName, Allowance>;

  /** Throws unless this sender may make this request now, with a body of this size. */
  admit({ who, bodyBytes, rates }: Declaration, sender: Sender, bytes: number): void {
    this.check(rates, sender);
    if (who !== 'anyone' && !who.some((role) => sender.holds(role))) {
      const advice = who.includes('seat') ? ' Join the room, or use a seat’s token.' : '';
      throw new ShortlistError(
        'forbidden',
        `Only ${who.map((role) => ROLE_NAMES[role]).join(' or ')} can do that.${advice}`,
      );
    }
    if (bytes > bodyBytes) throw tooManyBytes(bodyBytes, 'The request is larger than');
  }

  check(rates: readonly RateName[], sender: Sender): void {
    for (const name of rates) {
      const allowance = this.allowances[name];
      if (allowance.isAnySpent) allowance.check(sender.account(rateOf(name).per));
    }
  }

  /** A rate that has refused the request charges nothing more, and neither do the rates after it. */
  async charge(rates: readonly RateName[], sender: Sender, bytes = 0): Promise<void> {
    const spending: Promise<void>[] = [];
    for (const name of rates) {
      const { per, bytesPerPoint } = rateOf(name);
      const [allowance, key] = [this.allowances[name], sender.account(per)];
      if (allowance.isSpent(key)) break;
      const points = bytesPerPoint ? Math.floor(bytes / bytesPerPoint) : 1;
      if (points > 0) spending.push(allowance.spend(key, points));
    }
    await Promise.all(spending);
  }
}
