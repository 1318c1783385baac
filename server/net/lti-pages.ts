import type { Response } from 'express';
import { newSecret } from '../secrets.ts';

// The small pages of a launch. They come before the app, and must work inside any platform's frame.

interface Page {
  title: string;
  text?: string;
  /** A form that is sent to this address. Without a `button`, the page's script sends it. */
  form?: { action: string; fields: Record<string, string | undefined>; button?: string; newWindow?: true };
  /** One of the scripts below, and the values that it reads as `given`. */
  script?: [source: string, given?: object];
}

const STYLE = `:root { color-scheme: light dark; font: 1.05rem/1.5 system-ui, sans-serif }
main { max-width: 34em; margin: 2em auto; padding: 0 1em } h1 { font-size: 1.5rem; line-height: 1.2 }
button { font: inherit; font-weight: 700; padding: .7em 1.4em; border: 0; border-radius: .8em; background: #ffcf3f; color: #1d1b2e; cursor: pointer }`;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export const SEND_FORM = 'document.forms[0].submit();';

export const CLOSE_REGISTRATION = `(window.opener || window.parent).postMessage({ subject: 'org.imsglobal.lti.close' }, '*');`;

/** Asks the platform's storage, as "LTI Client Side postMessages" describes. `done` gets null if there is no answer. */
const ASK_STORAGE = `function ask(message, done) {
  var platform = window.parent !== window ? window.parent : window.opener, target = null;
  var timer = setTimeout(done, 3000, null);
  message.message_id = String(Math.random());
  addEventListener('message', function (event) {
    var answer = event.data;
    if (event.origin !== given.origin || !answer || answer.message_id !== message.message_id) return;
    clearTimeout(timer);
    done(answer.error ? null : answer);
  });
  try { target = given.target === '_parent' ? platform : platform.frames[given.target]; } catch (error) {}
  if (target || platform) (target || platform).postMessage(message, given.origin);
}`;

export const STORE_SECRET = `${ASK_STORAGE}
ask({ subject: 'lti.put_data', key: given.key, value: given.secret }, function (stored) {
  location.replace(stored ? given.next : given.otherwise);
});`;

export const FETCH_SECRET = `${ASK_STORAGE}
ask({ subject: 'lti.get_data', key: given.key }, function (answer) {
  document.forms[0].secret.value = (answer && answer.value) || 'none';
  ${SEND_FORM}
});`;

export function sendPage(response: Response, { title, text, form, script }: Page): void {
  const nonce = newSecret();
  const fields = Object.entries(form?.fields ?? {}).flatMap(([name, value]) =>
    value === undefined ? [] : `<input type="hidden" name="${escaped(name)}" value="${escaped(value)}">`,
  );
  const button = form?.button ? `<button>${escaped(form.button)}</button>` : '';
  const given = JSON.stringify(script?.[1] ?? {}).replaceAll('<', '\\u003c');
  const body = [
    `<h1>${escaped(title)}</h1>`,
    text && `<p>${escaped(text)}</p>`,
    form &&
      `<form method="post" action="${escaped(form.action)}"${form.newWindow ? ' target="_blank"' : ''}>${fields.join('')}${button}</form>`,
    script && `<script nonce="${nonce}">var given = ${given};\n${script[0]}</script>`,
  ];
  response.removeHeader('X-Frame-Options');
  response
    .set(
      'Content-Security-Policy',
      `default-src 'none'; base-uri 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`,
    )
    // Without a referrer, a browser sends this page's form with no origin either.
    .set('Referrer-Policy', 'origin')
    .type('html')
    .send(
      `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">` +
        `<title>${escaped(title)} · Shortlist</title><style nonce="${nonce}">${STYLE}</style><main>${body.filter(Boolean).join('')}</main></html>`,
    );
}
