import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Capabilities, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { emptyHome, findProgram } from './programs.ts';

/** With its usual toolbar, the browser's window cannot be as narrow as a phone. These styles do not reach the page. */
function homeWithNarrowToolbar() {
  const env = emptyHome();
  const folder = join(env.HOME, '.config/gtk-3.0');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'gtk.css'), '* { min-width: 0; margin: 0; padding: 0; font-size: 4px; }');
  return env;
}

/** Starts WebKitGTK's own small browser on a virtual screen, and drives it over WebDriver. */
export async function startWebKit(proxyPort) {
  const program = findProgram(['WebKitWebDriver'], 'webkit2gtk-driver');
  const onVirtualScreen = findProgram(['xvfb-run'], 'xvfb');
  findProgram(['xauth'], 'xauth');
  const port = await findFreePort('127.0.0.1');
  const screen = ['--auto-servernum', '--server-args=-screen 0 1920x1200x24 -nolisten tcp'];
  // They are a process group of their own, so that the screen, the driver and the browser can be ended together.
  const child = spawn(onVirtualScreen, [...screen, program, '--host=127.0.0.1', `--port=${port}`], {
    env: { ...homeWithNarrowToolbar(), NO_AT_BRIDGE: '1' },
    detached: true,
  });
  const exited = once(child, 'exit');
  const stop = () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGTERM');
    return exited;
  };
  const printed = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (bytes) => printed.push(bytes));

  try {
    const url = `http://127.0.0.1:${port}`;
    await waitForServer(url, 100_000, exited);
    const proxy = `127.0.0.1:${proxyPort}`;
    const capabilities = new Capabilities({
      proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy },
      'webkitgtk:browserOptions': { args: ['--automation'] },
    });
    const driver = WebDriver.createSession(new Executor(new HttpClient(url)), capabilities);
    await driver.getSession();
    return {
      goto: (address) => driver.get(address),
      reload: () => driver.navigate().refresh(),
      evaluate: (script, ...args) => driver.executeScript(script, ...args),
      clickAt: ({ x, y }) => driver.actions().move({ x, y, duration: 0 }).click().perform(),
      type: (text) => driver.switchTo().activeElement().sendKeys(text),
      resize: async ({ width, height }) => {
        const toolbar = await driver.executeScript(() => outerHeight - innerHeight);
        await driver
          .manage()
          .window()
          .setRect({ width, height: height + toolbar });
      },
      screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
      close: () => driver.quit().finally(stop),
    };
  } catch (cause) {
    await stop();
    throw new Error(`WebKit did not start. It printed:\n${printed.join('')}`, { cause });
  }
}
