import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';

export const NEEDED_VERSION = 17;

const PROGRAM = process.platform === 'win32' ? 'java.exe' : 'java';
const ANSWER_TIMEOUT_MS = 30_000;

export type JavaSearch =
  | { kind: 'usable'; path: string }
  | { kind: 'old'; path: string; version: number }
  | { kind: 'broken'; path: string }
  | { kind: 'missing' };

/**
 * Finds Java through the setting, or else the first that starts and is new enough: the extension's
 * own runtime, JAVA_HOME, PATH. A wrong setting is reported rather than passed over.
 */
export async function findJava(
  setting: string,
  env: NodeJS.ProcessEnv,
  ownRuntime = '',
): Promise<JavaSearch> {
  const chosen = unquote(setting);
  if (chosen !== '') {
    const [program] =
      chosen === 'java'
        ? programs(onPath(env))
        : programs([
            chosen,
            `${chosen}.exe`,
            path.join(chosen, 'bin', PROGRAM),
            path.join(chosen, PROGRAM),
          ]);
    return program === undefined ? { kind: 'broken', path: chosen } : examine(program);
  }
  const [own] = programs([path.join(ownRuntime, 'bin', PROGRAM)]);
  if (own !== undefined) {
    await makeExecutable(ownRuntime);
    const found = await examine(own);
    if (found.kind === 'usable') return found;
  }
  let best: JavaSearch = { kind: 'missing' };
  for (const program of programs([
    path.join(unquote(env.JAVA_HOME ?? ''), 'bin', PROGRAM),
    ...onPath(env),
  ])) {
    const found = await examine(program);
    if (found.kind === 'usable') return found;
    if (best.kind !== 'old') best = found;
  }
  return best;
}

/** For the starts of Java that are none of the user's runs: an agent or a collector would upset them. */
function withoutJavaOptions(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const options = /^(JAVA_TOOL|_JAVA|JDK_JAVA)_OPTIONS$/i;
  return Object.fromEntries(Object.entries(env).filter(([name]) => !options.test(name)));
}

/** A .vsix may lose its modes when it is made or unpacked. Java starts processes with the helper. */
async function makeExecutable(runtime: string): Promise<void> {
  const files = ['bin/java', 'lib/jspawnhelper'].map((name) => path.join(runtime, name));
  await Promise.allSettled(files.map((file) => fs.chmod(file, 0o755)));
}

function onPath(env: NodeJS.ProcessEnv): string[] {
  return (env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(unquote(folder), PROGRAM));
}

/** Keeps the files that exist. A relative path is dropped, since it could lead into the workspace. */
function programs(candidates: string[]): string[] {
  return [...new Set(candidates)].filter((file) => path.isAbsolute(file) && isFile(file));
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Windows puts quotes around a path when it is copied. */
function unquote(text: string): string {
  return text.trim().replace(/^"(.*)"$/, '$1');
}

/** What Java prints on both streams, or undefined if it fails. */
export function ask(program: string, args: string[]): Promise<string | undefined> {
  return new Promise<string | undefined>((resolve) => {
    execFile(
      program,
      args,
      { env: withoutJavaOptions(process.env), timeout: ANSWER_TIMEOUT_MS, windowsHide: true },
      (error, stdout, stderr) => {
        resolve(error ? undefined : stderr + stdout);
      },
    );
  }).catch(() => undefined);
}

async function examine(program: string): Promise<JavaSearch> {
  const banner = (await ask(program, ['-version'])) ?? '';
  // Java 8 calls itself 1.8.
  const digits = /version "(?:1\.)?(\d+)/.exec(banner)?.[1];
  if (digits === undefined) return { kind: 'broken', path: program };
  const version = Number(digits);
  return version < NEEDED_VERSION
    ? { kind: 'old', path: program, version }
    : { kind: 'usable', path: program };
}
