// Installs code-server, which is VS Code served to a browser, once for all checkouts.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const CODE_SERVER = '4.139.1';
// code-server needs this major version, which is newer than the build's and than Debian's.
const NODE_MAJOR = 24;
const NODE = `${NODE_MAJOR}.16.0`;

const cache = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'tetra');

/** Returns the command that starts code-server, after installing what is missing. */
export function codeServerCommand() {
  const node = process.versions.node.startsWith(`${NODE_MAJOR}.`)
    ? process.execPath
    : path.join(installed(`node-${NODE}`, installNode), 'bin/node');
  const folder = installed(`code-server-${CODE_SERVER}`, (to) => installCodeServer(to, node));
  return [node, path.join(folder, 'node_modules/code-server/out/node/entry.js')];
}

/** Returns a folder of the cache, filled by `install` unless an earlier run finished that. */
function installed(name, install) {
  const folder = path.join(cache, name);
  const finished = path.join(folder, '.finished');
  if (!fs.existsSync(finished)) {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(cache, { recursive: true });
    install(folder);
    fs.writeFileSync(finished, '');
  }
  return folder;
}

function installNode(folder) {
  const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${NODE}`];
  try {
    execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...source], {
      stdio: 'inherit',
    });
  } catch (cause) {
    if (cause.code !== 'ENOENT') throw cause;
    throw new Error(
      `The tests in VS Code need Node ${NODE_MAJOR}. Put it first on PATH, or put micromamba on PATH to have it installed.`,
      { cause },
    );
  }
}

function installCodeServer(folder, node) {
  const PATH = path.dirname(node) + path.delimiter + process.env.PATH;
  // The install scripts only build native modules, which these tests do without.
  const npmInstall = (cwd, ...args) =>
    execFileSync('npm', ['install', '--ignore-scripts', '--loglevel=error', ...args], {
      cwd,
      env: { ...process.env, PATH },
      stdio: 'inherit',
    });
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'package.json'), '{"private": true}');
  npmInstall(folder, `code-server@${CODE_SERVER}`);
  npmInstall(path.join(folder, 'node_modules/code-server/lib/vscode'), '--omit=dev');
}
