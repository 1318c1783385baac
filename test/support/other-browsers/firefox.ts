import puppeteer from 'puppeteer-core';
import { emptyHome, findProgram } from './programs.ts';

/** Puppeteer's profile already turns off updates, telemetry and safe browsing. The proxy refuses whatever is left. */
const preferences = (proxyPort) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.security.https_first': false,
  'intl.accept_languages': 'en-GB',
  // A phone's scroll bars take no room.
  'ui.useOverlayScrollbars': 1,
});

/** Starts the installed Firefox without a window, and drives it over WebDriver BiDi. */
export async function startFirefox(proxyPort) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram(['firefox-esr', 'firefox'], 'firefox-esr'),
    env: emptyHome(),
    extraPrefsFirefox: preferences(proxyPort),
    timeout: 100_000,
  });
  const [page] = await browser.pages();
  page.setDefaultTimeout(60_000);
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    clickAt: ({ x, y }) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    resize: (size) => page.setViewport(size),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
