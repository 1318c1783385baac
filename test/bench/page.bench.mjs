// What a browser with an empty cache fetches from opening the home page to a board that has answered a test.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { runnerImport } from 'vite';

const GOAL_KB = 100;
const inProject = (path) => join(import.meta.dirname, '../..', path);

const { browserPath } = (await runnerImport(inProject('test/support/install-browser.ts'))).module;

async function fetched(browser, url, locale) {
  const page = await browser.newPage({ locale });
  const devtools = await page.context().newCDPSession(page);
  const total = { bytes: 0, requests: 0 };
  devtools.on('Network.loadingFinished', ({ encodedDataLength }) => {
    total.bytes += encodedDataLength;
    total.requests++;
  });
  devtools.on('Network.webSocketFrameReceived', ({ response }) => {
    total.bytes += Buffer.byteLength(response.payloadData);
  });
  await devtools.send('Network.enable');
  await page.goto(url);
  await page.locator('.hero .primary').click();
  await page.locator('.controls .test').first().click();
  await page.locator('.tokens .spent').waitFor();
  await page.waitForTimeout(500);
  await page.close();
  return total;
}

const data = mkdtempSync(join(tmpdir(), 'shortlist-'));
const server = spawn(process.execPath, [inProject('dist/server/cli/main.js'), 'serve', '--port', '0', '--data', data]);
const browser = await chromium.launch({
  executablePath: browserPath(),
  args: ['--host-resolver-rules=MAP shortlist.test 127.0.0.1', '--no-proxy-server'],
});
try {
  let port;
  for await (const line of createInterface(server.stdout)) {
    port = /http:\/\/\S+:(\d+)/.exec(line)?.[1];
    if (port) break;
  }
  console.log(`Home to the first answer, with headers and socket messages. The goal is at most ${GOAL_KB} KB.`);
  // A browser accepts Brotli only in a secure context, so a class on plain http gets gzip.
  for (const [name, host, locale] of [
    ['English, Brotli (localhost, https)', 'localhost', 'en'],
    ['English, gzip (plain http)', 'shortlist.test', 'en'],
    ['German, gzip (plain http)', 'shortlist.test', 'de'],
    ['Spanish, gzip (plain http)', 'shortlist.test', 'es'],
  ]) {
    const { bytes, requests } = await fetched(browser, `http://${host}:${port}/`, locale);
    const verdict = bytes <= GOAL_KB * 1000 ? 'met' : 'MISSED';
    console.log(`${name.padEnd(36)} ${(bytes / 1000).toFixed(1).padStart(6)} KB in ${requests} requests  ${verdict}`);
  }
} finally {
  await browser.close();
  server.on('exit', () => rmSync(data, { recursive: true, force: true })).kill();
}
