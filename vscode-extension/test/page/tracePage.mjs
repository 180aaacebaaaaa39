import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, before } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const ROOT = path.join(import.meta.dirname, '../../..');
const JAR = path.join(ROOT, 'server/target/tetra.jar');
const SCREENSHOTS = path.join(ROOT, 'vscode-extension/target/screenshots');
const JAVA_OPTIONS = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-Duser.language=en'];

let browser;
before(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND'],
  });
});
after(() => browser?.close());

export function example(name) {
  return fs.readFileSync(path.join(ROOT, 'examples', name), 'utf8');
}

/**
 * Traces a program with the packaged jar, and opens the page from a file. The test fails if the
 * page reports an error, breaks its own policy or asks for any other file.
 */
export async function open(test, name, text, ...options) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tetra-page-'));
  fs.writeFileSync(path.join(folder, name), text);
  const words = [...JAVA_OPTIONS, '-jar', JAR, 'trace', name, '--format', 'html', ...options];
  const { stdout, stderr } = spawnSync('java', words, { cwd: folder, maxBuffer: 1 << 27 });
  assert.ok(stdout.length > 0, String(stderr));
  const file = path.join(folder, 'trace.html');
  fs.writeFileSync(file, stdout);
  const url = pathToFileURL(file).href;
  const page = await browser.newPage({ viewport: { width: 1360, height: 760 }, offline: true });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => request.url() === url || problems.push(request.url()));
  test.after(async () => {
    await page.close();
    fs.rmSync(folder, { recursive: true });
    assert.deepEqual(problems, []);
  });
  await page.goto(url);
  assert.deepEqual(problems, []);
  return {
    page,
    text: (selector) => page.locator(selector).first().textContent(),
    texts: (selector) => page.locator(selector).allTextContents(),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async screenshots(title) {
      for (const colorScheme of ['dark', 'light']) {
        await page.emulateMedia({ colorScheme });
        await page.screenshot({
          path: path.join(SCREENSHOTS, `trace-${title}-${colorScheme}.png`),
        });
      }
    },
  };
}
