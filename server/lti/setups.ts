import { ShortlistError } from '../../shared/errors.ts';
import type { SetupView } from '../../shared/protocol/platform.ts';
import { hashToken, newSecret } from '../secrets.ts';
import type { Entries } from '../store/entries.ts';
import type { Activity } from './activities.ts';
import { CLAIM, DEEP_LINK_CLAIM, type Launch, SETTINGS_PARAMETER } from './launch.ts';
import { FULL_MARKS } from './platform-services.ts';

const SETUP_MS = 4 * 3_600_000;

/** A teacher's launch that waits for them to choose what the class plays. Their page holds its ticket. */
export interface Setup {
  version: 1;
  launch: Launch;
  earlier: SetupView['earlier'];
  chosen?: Activity;
}

const entryOf = (ticket: string): string => `lti setup ${hashToken(ticket)}`;

export class Setups {
  constructor(private readonly entries: Entries) {}

  /** Gives the path of the page on which the teacher chooses. */
  async begin(launch: Launch, earlier: Setup['earlier']): Promise<string> {
    const ticket = newSecret();
    const { outsideId, rank } = launch.person;
    await this.put(ticket, { version: 1, launch: { ...launch, person: { outsideId, rank } }, earlier });
    return `course?launched#${ticket}`;
  }

  put(ticket: string, setup: Setup): Promise<void> {
    return this.entries.putEntry(entryOf(ticket), JSON.stringify(setup), { expiresAt: Date.now() + SETUP_MS });
  }

  async find(ticket: string): Promise<Setup> {
    return parsed(await this.entries.getEntry(entryOf(ticket)));
  }

  async use(ticket: string): Promise<void> {
    parsed(await this.entries.takeEntry(entryOf(ticket)));
  }
}

function parsed(body: string | null): Setup {
  if (body !== null) return JSON.parse(body);
  throw new ShortlistError('not_found', 'This page has expired. Open Shortlist from your course again.');
}

/** The claims that tell the platform's dialog what the teacher has chosen. */
export function selectionClaims(
  { platform, deployment, selection }: Launch,
  { request, grade }: Activity,
  settingsId: string,
  base: string,
): Record<string, unknown> {
  const { title, homework } = request;
  const item = {
    type: 'ltiResourceLink',
    title,
    url: `${base}lti/launch`,
    custom: { [SETTINGS_PARAMETER]: settingsId },
    ...(grade !== 'none' && { lineItem: { scoreMaximum: FULL_MARKS, label: title } }),
    ...(homework?.opensAt && { available: { startDateTime: new Date(homework.opensAt).toISOString() } }),
    ...(homework && { submission: { endDateTime: new Date(homework.closesAt).toISOString() } }),
  };
  return {
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: newSecret(),
    [`${CLAIM}message_type`]: 'LtiDeepLinkingResponse',
    [`${CLAIM}version`]: '1.3.0',
    [`${CLAIM}deployment_id`]: deployment,
    [`${DEEP_LINK_CLAIM}content_items`]: [item],
    [`${DEEP_LINK_CLAIM}data`]: selection?.data,
  };
}
