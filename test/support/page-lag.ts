import { setTimeout as sleep } from 'node:timers/promises';

/** Runs inside the page. It delays what a busy machine delays: replies, messages, Back, frames and short timers. */
function delayEverything(lagMs) {
  const later = window.setTimeout.bind(window);
  const { fetch, requestAnimationFrame, setTimeout } = window;
  window.fetch = async (...request) => {
    const response = await fetch(...request);
    await new Promise((resolve) => later(resolve, lagMs));
    return response;
  };
  // Preact runs effects after the next frame or a short timer, whichever comes first.
  window.setTimeout = (callback, ms = 0, ...rest) => setTimeout(callback, ms <= 100 ? ms + lagMs / 2 : ms, ...rest);
  window.requestAnimationFrame = (callback) => requestAnimationFrame((at) => later(() => callback(at), lagMs / 2));
  // The browser's own event is stopped, and a copy of it follows later.
  const delay = (event) => {
    if (!event.isTrusted) return;
    event.stopImmediatePropagation();
    const { target } = event;
    later(() => target.dispatchEvent(new event.constructor(event.type, event)), lagMs);
  };
  addEventListener('popstate', delay);
  for (const name of ['WebSocket', 'Worker']) {
    const Original = window[name];
    window[name] = class extends Original {
      constructor(...settings) {
        super(...settings);
        // Closing waits as long as a message does, so that the two stay in order.
        for (const type of ['message', 'close']) this.addEventListener(type, delay);
      }
    };
  }
}

/** Makes a context's pages slower than the test, so that a test which reads a page too early fails every time. */
export async function addLag(context, lagMs) {
  await context.addInitScript(delayEverything, lagMs);
  await context.route(/\/assets\/.*\.js$/, async (route) => {
    await sleep(lagMs);
    await route.fallback();
  });
}
