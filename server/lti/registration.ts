import { z } from 'zod';
import { ShortlistError } from '../../shared/errors.ts';
import { hashToken, newSecret } from '../secrets.ts';
import type { Entries } from '../store/entries.ts';
import { optionalText } from './people.ts';
import { platformFetch, readAnswer } from './platform-fetch.ts';
import { SCOPES } from './platform-services.ts';
import { checkedUrl, type Platforms } from './platforms.ts';

// Dynamic registration: an administrator pastes one link into the platform, and the two servers exchange the rest.

export const INVITATION_DAYS = 7;

const PLATFORM_CONFIGURATION = 'https://purl.imsglobal.org/spec/lti-platform-configuration';
const TOOL_CONFIGURATION = 'https://purl.imsglobal.org/spec/lti-tool-configuration';
const PRODUCTS: Record<string, string> = {
  moodle: 'Moodle',
  canvas: 'Canvas',
  desire2learn: 'Brightspace',
  blackboardlearn: 'Blackboard',
};

const text = z.string().min(1).max(2_000);
const configurationSchema = z.object({
  issuer: text,
  authorization_endpoint: text,
  token_endpoint: text,
  jwks_uri: text,
  registration_endpoint: text,
  authorization_server: text.optional().catch(undefined),
  [PLATFORM_CONFIGURATION]: z.object({ product_family_code: optionalText }).optional().catch(undefined),
});
const deployment = z.union([text, z.number()]).transform(String).optional().catch(undefined);
const registeredSchema = z.object({
  client_id: z.union([text, z.number()]).transform(String),
  deployment_id: deployment,
  [TOOL_CONFIGURATION]: z.object({ deployment_id: deployment }).optional().catch(undefined),
});

export const registrationSchema = z.object({
  openid_configuration: text,
  registration_token: z
    .string()
    .regex(/^[!-~]*$/)
    .max(8_000)
    .optional(),
});

const entryOf = (invitation: string): string => `lti invitation ${hashToken(invitation)}`;

export async function invite(entries: Entries): Promise<string> {
  const invitation = newSecret();
  const expiresAt = Date.now() + INVITATION_DAYS * 86_400_000;
  await entries.putEntry(entryOf(invitation), JSON.stringify({ version: 1, expiresAt }), { expiresAt });
  return invitation;
}

export async function checkInvitation(entries: Entries, invitation: string): Promise<void> {
  if ((await entries.getEntry(entryOf(invitation))) === null) throw spent();
}

function spent(): ShortlistError {
  return new ShortlistError(
    'forbidden',
    'This link has been used, or has expired. Get a new one with "shortlist lti invite".',
  );
}

/** Registers the platform that has opened an invitation, and gives its name. If that fails, the link can be used again. */
export async function register(
  { entries, platforms, base }: { entries: Entries; platforms: Platforms; base: string },
  invitation: string,
  request: z.output<typeof registrationSchema>,
): Promise<string> {
  const taken = await entries.takeEntry(entryOf(invitation));
  if (taken === null) throw spent();
  try {
    return await exchange(platforms, base, request);
  } catch (error) {
    await entries.putEntry(entryOf(invitation), taken, { expiresAt: JSON.parse(taken).expiresAt });
    throw error;
  }
}

async function exchange(
  platforms: Platforms,
  base: string,
  request: z.output<typeof registrationSchema>,
): Promise<string> {
  const { openid_configuration: address, registration_token: token } = request;
  const headers: Record<string, string> = token ? { Authorization: `Bearer ${token}` } : {};
  const configuration = readAnswer(await platformFetch(address, { headers }), configurationSchema, 'configuration');
  const { issuer, authorization_server: audience } = configuration;
  // Otherwise one platform could register under another's name.
  if (checkedUrl(issuer, 'The issuer').origin !== new URL(address).origin)
    throw new ShortlistError(
      'invalid',
      'The platform’s configuration is not at its issuer’s own site. Register it with "shortlist lti add".',
    );
  const answer = await platformFetch(configuration.registration_endpoint, {
    method: 'POST',
    headers: { ...headers, 'Content-Type': 'application/json', Accept: 'application/json' },
    body: JSON.stringify(toolDescription(base)),
  });
  const registered = readAnswer(answer, registeredSchema, 'registration');
  const deploymentId = registered[TOOL_CONFIGURATION]?.deployment_id ?? registered.deployment_id;
  const product = configuration[PLATFORM_CONFIGURATION]?.product_family_code?.toLowerCase() ?? '';
  const name = Object.hasOwn(PRODUCTS, product) ? PRODUCTS[product] : new URL(issuer).host;
  await platforms.add({
    name,
    issuer,
    clientId: registered.client_id,
    deployments: deploymentId ? [deploymentId] : [],
    authUrl: configuration.authorization_endpoint,
    tokenUrl: configuration.token_endpoint,
    tokenAudience: audience,
    keysUrl: configuration.jwks_uri,
  });
  return name;
}

function toolDescription(base: string): object {
  const launch = `${base}lti/launch`;
  return {
    application_type: 'web',
    response_types: ['id_token'],
    grant_types: ['implicit', 'client_credentials'],
    initiate_login_uri: `${base}lti/login`,
    redirect_uris: [launch],
    client_name: 'Shortlist',
    jwks_uri: `${base}lti/keys`,
    token_endpoint_auth_method: 'private_key_jwt',
    scope: Object.values(SCOPES).join(' '),
    [TOOL_CONFIGURATION]: {
      domain: new URL(base).host,
      description: 'A hiring game about the worth of information, played live or as homework.',
      target_link_uri: launch,
      claims: ['iss', 'sub', 'name', 'given_name', 'family_name', 'email'],
      messages: [
        {
          type: 'LtiDeepLinkingRequest',
          target_link_uri: launch,
          label: 'Shortlist',
          placements: [
            'https://canvas.instructure.com/lti/assignment_selection',
            'https://canvas.instructure.com/lti/link_selection',
          ],
        },
      ],
      // Without this, Canvas withholds names.
      'https://canvas.instructure.com/lti/privacy_level': 'public',
    },
  };
}
