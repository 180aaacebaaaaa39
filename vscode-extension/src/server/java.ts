import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';

export const NEEDED_VERSION = 17;

const PROGRAM = process.platform === 'win32' ? 'java.exe' : 'java';
const ANSWER_TIMEOUT_MS = 30_000;

export type JavaSearch =
  | { kind: 'usable'; path: string; banner: string }
  | { kind: 'old'; path: string; version: number }
  | { kind: 'broken'; path: string }
  | { kind: 'missing' };

/**
 * Finds Java through the setting, or else the first that is new enough in JAVA_HOME and on PATH.
 * A wrong setting is reported rather than passed over.
 */
export async function findJava(setting: string, env: NodeJS.ProcessEnv): Promise<JavaSearch> {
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
export function withoutJavaOptions(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const options = /^(JAVA_TOOL|_JAVA|JDK_JAVA)_OPTIONS$/i;
  return Object.fromEntries(Object.entries(env).filter(([name]) => !options.test(name)));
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

async function examine(program: string): Promise<JavaSearch> {
  const banner = await new Promise<string>((resolve) => {
    execFile(
      program,
      ['-version'],
      { env: withoutJavaOptions(process.env), timeout: ANSWER_TIMEOUT_MS, windowsHide: true },
      (error, stdout, stderr) => {
        resolve(error ? '' : stderr + stdout);
      },
    );
  }).catch(() => '');
  // Java 8 calls itself 1.8.
  const digits = /version "(?:1\.)?(\d+)/.exec(banner)?.[1];
  if (digits === undefined) return { kind: 'broken', path: program };
  const version = Number(digits);
  return version < NEEDED_VERSION
    ? { kind: 'old', path: program, version }
    : { kind: 'usable', path: program, banner };
}
