import { type Check, failed, passed } from './check.ts';
import type { Site } from './page.ts';

const GET_ONE = 'Use a certificate from a public authority. Caddy gets one by itself if ports 80 and 443 are open.';
const NOT_TRUSTED = `${GET_ONE} If you have one, let the proxy send its whole chain.`;

/** What a refused certificate means and what to change, by Node's code. Any other code is about the issuer. */
const FAULTS: Record<string, [found: string, advice: string]> = {
  CERT_HAS_EXPIRED: ['The certificate has expired.', 'Renew it, and reload the proxy.'],
  CERT_NOT_YET_VALID: ['The certificate is not valid yet.', 'Set the clocks of the server and of this machine right.'],
  ERR_TLS_CERT_ALTNAME_INVALID: [
    'The certificate is for another name.',
    'Use the name that it was made for, or get a certificate for this one.',
  ],
  DEPTH_ZERO_SELF_SIGNED_CERT: ['The certificate is self-signed, so phones will show a warning.', GET_ONE],
};

export function checkCertificate({ page: { certificate } }: Site): Check {
  if (!certificate) {
    const advice = 'Over plain http, others on the network can read private links. Use https for graded work.';
    return passed('certificate', 'There is none, because the address is plain http.', advice);
  }
  const { fault, validUntil } = certificate;
  if (!fault) return passed('certificate', `It is trusted, and valid until ${validUntil.toISOString().slice(0, 10)}.`);
  const [found, advice] = FAULTS[fault] ?? [`Phones will not trust the certificate’s issuer (${fault}).`, NOT_TRUSTED];
  return failed('certificate', found, advice);
}
