// Installs code-server, which is VS Code served to a browser, once for all checkouts.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const CODE_SERVER = '4.139.1';
// code-server needs a newer Node than the build does, and npm has that as a package too.
const NODE = '24.21.0';
const NODE_PACKAGE = `node-${process.platform}-${process.arch}`;

const cache = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'tetra');
const nodeIn = (folder) => path.join(folder, 'node_modules', NODE_PACKAGE, 'bin', 'node');

/** Returns the command that starts code-server, after installing it if it is missing. */
export function codeServerCommand() {
  const folder = path.join(cache, `code-server-${CODE_SERVER}-node-${NODE}`);
  if (!fs.existsSync(folder)) {
    fs.mkdirSync(cache, { recursive: true });
    // An installation that is cut short must not look finished, so it gets its name last.
    const draft = fs.mkdtempSync(`${folder}.draft-`);
    try {
      install(draft);
      if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
  return [nodeIn(folder), path.join(folder, 'node_modules/code-server/out/node/entry.js')];
}

function install(folder) {
  const PATH = path.dirname(nodeIn(folder)) + path.delimiter + process.env.PATH;
  // The install scripts only build native modules, which these tests do without.
  const npmInstall = (cwd, ...args) =>
    execFileSync('npm', ['install', '--ignore-scripts', '--loglevel=error', ...args], {
      cwd,
      env: { ...process.env, PATH },
      stdio: 'inherit',
    });
  fs.writeFileSync(path.join(folder, 'package.json'), '{"private": true}');
  npmInstall(folder, `code-server@${CODE_SERVER}`, `${NODE_PACKAGE}@${NODE}`);
  npmInstall(path.join(folder, 'node_modules/code-server/lib/vscode'), '--omit=dev');
}
