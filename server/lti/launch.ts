import { errors, type JWTPayload, jwtVerify } from 'jose';
import { z } from 'zod';
import { ShortlistError } from '../../shared/errors.ts';
import { optionalText, type Person, personalClaims, personOf } from './people.ts';
import type { PlatformKeys } from './platform-keys.ts';
import type { Platform, PlatformId } from './platforms.ts';

export const CLAIM = 'https://purl.imsglobal.org/spec/lti/claim/';
export const DEEP_LINK_CLAIM = 'https://purl.imsglobal.org/spec/lti-dl/claim/';
const GRADES_CLAIM = 'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint';
const ROSTER_CLAIM = 'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice';
/** The custom parameter with which an activity names its settings. */
export const SETTINGS_PARAMETER = 'shortlist_settings';

/** How far the two servers' clocks may differ, for a token's expiry and for its time of issue. */
const LATE_SECONDS = 5;
const EARLY_SECONDS = 300;

/** Where a platform offers a course's roster and takes an activity's grades. */
export interface Services {
  rosterUrl?: string;
  lineItem?: string;
  lineItems?: string;
  scopes: string[];
}

/** What a verified launch says. Exactly one of `link` and `selection` is there. */
export interface Launch {
  platform: PlatformId;
  deployment: string;
  person: Person;
  course: { id: string; title?: string };
  /** The activity that was opened. */
  link?: { id: string; title?: string; settingsId?: string };
  /** The platform's dialog in which a teacher is choosing what to add. */
  selection?: { returnUrl: string; data?: unknown };
  services: Services;
  /** The address of one of the platform's own pages. */
  pageAddress?: string;
}

const id = z.string().min(1).max(255);
const address = z
  .string()
  .max(2_000)
  .nullish()
  .transform((text) => text || undefined);

const claimsSchema = z.object({
  ...personalClaims,
  sub: id,
  version: z.literal('1.3.0'),
  message_type: z.enum(['LtiResourceLinkRequest', 'LtiDeepLinkingRequest']),
  deployment_id: id,
  roles: z.array(z.string()).max(100),
  context: z.object({ id, title: optionalText }).nullish(),
  resource_link: z.object({ id, title: optionalText }).nullish().catch(undefined),
  custom: z
    .object({ [SETTINGS_PARAMETER]: optionalText })
    .optional()
    .catch(undefined),
  lis: z.object({ person_sourcedid: optionalText }).optional().catch(undefined),
  launch_presentation: z.object({ return_url: address }).optional().catch(undefined),
  selection: z.object({ deep_link_return_url: z.string().max(4_000), data: z.unknown().optional() }).nullish(),
  grades: z.object({ scope: z.array(z.string()).max(20).default([]), lineitem: address, lineitems: address }).nullish(),
  roster: z.object({ context_memberships_url: address }).nullish(),
});

const CLAIM_FAULTS: Record<string, string> = { iss: 'comes from another issuer', aud: 'is meant for another tool' };

function refuse(cause: string): never {
  throw new ShortlistError('forbidden', `The launch was refused, because its token ${cause}.`);
}

function causeOf(error: unknown): string {
  if (error instanceof errors.JWTExpired) return 'has expired';
  if (error instanceof errors.JWTClaimValidationFailed)
    return CLAIM_FAULTS[error.claim] ?? `has no valid "${error.claim}"`;
  if (error instanceof errors.JOSEAlgNotAllowed) return 'is not signed with the algorithm RS256';
  if (error instanceof errors.JWSSignatureVerificationFailed) return 'has a wrong signature';
  if (error instanceof errors.JWKSNoMatchingKey) return 'has a signature by a key that the platform does not list';
  if (error instanceof ShortlistError) throw error;
  return 'cannot be read';
}

export async function verifyLaunch(
  token: string,
  platform: Platform,
  keys: PlatformKeys,
  nonce: string,
): Promise<Launch> {
  const { issuer, clientId, deployments } = platform;
  const { payload } = await jwtVerify(token, keys.find, {
    algorithms: ['RS256'],
    issuer,
    audience: clientId,
    requiredClaims: ['exp', 'iat'],
    clockTolerance: LATE_SECONDS,
  }).catch((error) => refuse(causeOf(error)));
  const sharesAudience = Array.isArray(payload.aud) && payload.aud.length > 1;
  if ((sharesAudience || payload.azp !== undefined) && payload.azp !== clientId) refuse(CLAIM_FAULTS.aud);
  if ((payload.iat as number) > Date.now() / 1000 + EARLY_SECONDS)
    refuse('was issued in the future. Check both servers’ clocks');
  if (payload.nonce !== nonce) refuse('has the nonce of another launch');
  const claims = claimsOf(payload);
  if (deployments.length > 0 && !deployments.includes(claims.deployment_id))
    refuse(`comes from the deployment ${JSON.stringify(claims.deployment_id)}, which is not registered`);
  const { context, resource_link, selection, grades, roster } = claims;
  const launch: Launch = {
    platform: { issuer, clientId },
    deployment: claims.deployment_id,
    person: personOf(claims.sub, claims.roles, claims, claims.lis?.person_sourcedid),
    course: context ?? { id: '' },
    services: {
      rosterUrl: roster?.context_memberships_url,
      lineItem: grades?.lineitem,
      lineItems: grades?.lineitems,
      scopes: grades?.scope ?? [],
    },
    pageAddress: selection?.deep_link_return_url ?? claims.launch_presentation?.return_url,
  };
  if (claims.message_type === 'LtiDeepLinkingRequest') {
    if (!selection) refuse('has no "deep_linking_settings"');
    return { ...launch, selection: { returnUrl: selection.deep_link_return_url, data: selection.data } };
  }
  if (!resource_link) refuse('names no resource link');
  return { ...launch, link: { ...resource_link, settingsId: claims.custom?.[SETTINGS_PARAMETER] } };
}

function claimsOf(payload: JWTPayload): z.output<typeof claimsSchema> {
  const named = (key: string): unknown =>
    key === 'sub' || key in personalClaims ? payload[key] : payload[CLAIM + key];
  const { data, error } = claimsSchema.safeParse({
    ...Object.fromEntries(Object.keys(claimsSchema.shape).map((key) => [key, named(key)])),
    selection: payload[`${DEEP_LINK_CLAIM}deep_linking_settings`],
    grades: payload[GRADES_CLAIM],
    roster: payload[ROSTER_CLAIM],
  });
  return data ?? refuse(`has no valid "${error.issues[0].path.join('.')}"`);
}
