import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { codeServerCommand } from './installation.mjs';

export const TIMEOUT_MS = Number(process.env.TIMEOUT_MS ?? 60_000);

/** A setting that is changed here hides its faults from every test, so all others keep their defaults. */
const SETTINGS = {
  // Nothing reaches for the network.
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  // Nothing hides the editor.
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.editor.useModal': 'off',
  'security.workspace.trust.enabled': false,
  // This is the default on the desktop; only in a browser is it another.
  'files.autoSave': 'off',
};

/** VS Code with a fresh profile and workspace, served on loopback to a headless Chromium. */
export class CodeServer {
  #home = fs.mkdtempSync(path.join(os.tmpdir(), 'tetra-workbench-'));
  #process;
  #browser;
  #page;
  #address;
  // A name that breaks whatever passes it through a shell or the wrong encoding.
  workspace = path.join(this.#home, "Мои 'программы'");

  addFiles(folder, files) {
    for (const [name, content] of Object.entries(files)) {
      const file = path.join(this.workspace, folder, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    }
  }

  /** The running processes of this VS Code's Tetra command, each as its id and command line. */
  processes(command) {
    const lines = execFileSync('ps', ['-ww', '-eo', 'pid,args'], { encoding: 'utf8' }).split('\n');
    const runs = new RegExp(`tetra\\.jar (--locale=\\w+ )?${command}\\b`);
    const isOurs = (line) => line.includes(this.#home) && runs.test(line);
    return lines.filter(isOurs);
  }

  /** Installs the extension, opens the workspace, and returns the page. */
  async start(vsix) {
    this.#address = `${await this.#serve(vsix)}?folder=${encodeURIComponent(this.workspace)}`;
    this.#browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
      args: [
        '--disable-gpu',
        // Without WebGL the terminal puts its text into the page.
        '--disable-3d-apis',
        '--disable-quic',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    });
    this.#page = await this.#browser.newPage({
      viewport: { width: 1200, height: 800 },
      locale: 'en-US',
      reducedMotion: 'reduce',
    });
    this.#page.setDefaultTimeout(TIMEOUT_MS);
    await this.load({});
    return this.#page;
  }

  async load(userSettings) {
    const folder = path.join(this.#home, 'data/User');
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(
      path.join(folder, 'settings.json'),
      JSON.stringify({ ...SETTINGS, ...userSettings }),
    );
    await this.#page.goto(this.#address);
    await this.#page
      .locator('.statusbar-item:visible')
      .first()
      .waitFor({ timeout: 3 * TIMEOUT_MS });
  }

  async stop() {
    await this.#browser?.close();
    if (this.#process?.exitCode === null) {
      this.#kill();
      await once(this.#process, 'exit');
    }
    fs.rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Ends the whole process group, with the extension host and the language server. */
  #kill() {
    process.kill(-this.#process.pid, 'SIGKILL');
  }

  /** A folder with links to all that is on PATH, but for Java. */
  #programsWithoutJava() {
    const bin = path.join(this.#home, 'bin');
    fs.mkdirSync(bin);
    const taken = new Set(['java']);
    for (const folder of process.env.PATH.split(path.delimiter).filter(fs.existsSync)) {
      for (const name of fs.readdirSync(folder).filter((each) => !taken.has(each))) {
        taken.add(name);
        fs.symlinkSync(path.resolve(folder, name), path.join(bin, name));
      }
    }
    return bin;
  }

  #serve(vsix) {
    const [node, entry] = codeServerCommand();
    const home = this.#home;
    const env = {
      ...process.env,
      PATH: this.#programsWithoutJava(),
      JAVA_HOME: undefined,
      // Otherwise VS Code takes PATH from a login shell.
      VSCODE_CLI: '1',
      LC_ALL: 'C.UTF-8',
      // A user's own choice of collector must not keep Tetra from starting.
      JAVA_TOOL_OPTIONS: '-XX:+UseParallelGC',
      EXTENSIONS_GALLERY: '{}',
      HOME: home,
      XDG_CONFIG_HOME: home,
      XDG_DATA_HOME: home,
    };
    const common = [
      entry,
      `--user-data-dir=${home}/data`,
      `--extensions-dir=${home}/extensions`,
      '--disable-telemetry',
      '--disable-update-check',
    ];
    execFileSync(node, [...common, '--install-extension', vsix], { env, stdio: 'pipe' });
    this.#process = spawn(
      node,
      [...common, '--auth=none', '--bind-addr=127.0.0.1:0', '--disable-proxy'],
      {
        env,
        detached: true,
        stdio: ['ignore', 'pipe', 'ignore'],
      },
    );
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.once(signal, () => {
        this.#kill();
        process.exit(1);
      });
    }
    return new Promise((resolve, reject) => {
      let output = '';
      this.#process.stdout.on('data', (text) => {
        const url = /listening on (http\S+)\s/.exec((output += text))?.[1];
        if (url) resolve(url);
      });
      this.#process.on('exit', () => reject(new Error(`code-server ended:\n${output}`)));
    });
  }
}
