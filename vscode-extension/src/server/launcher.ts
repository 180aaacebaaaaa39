import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { placeArchive } from './classArchive';
import { ask, findJava, type JavaSearch } from './java';

const ARGUMENTS_VARIABLE = 'TETRA_ARGUMENTS';
const NOT_ASCII = /\P{ASCII}/u;

export interface CommandLine {
  command: string;
  args: string[];
  /** To be added to the environment. */
  variables?: Record<string, string>;
}

export type LaunchFailure =
  Exclude<JavaSearch, { kind: 'usable' }> | { kind: 'unreachable'; folder: string };

/** Where the extension runs. Java on Windows loses the letters that the system's code page lacks. */
export interface System {
  isWindows: boolean;
  env: NodeJS.ProcessEnv;
  /** A name of the folder in ASCII, or the same name if it has none. */
  shortName(folder: string): Promise<string>;
}

export const THIS_SYSTEM: System = {
  isWindows: process.platform === 'win32',
  env: process.env,
  async shortName(folder) {
    const cmd = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe');
    try {
      const { stdout } = await promisify(execFile)(
        cmd,
        ['/d', '/u', '/c', 'for %f in (.) do @echo %~fsf'],
        { cwd: folder, encoding: 'utf16le', windowsHide: true, windowsVerbatimArguments: true },
      );
      return existsSync(stdout.trim()) ? stdout.trim() : folder;
    } catch {
      return folder;
    }
  },
};

/** Makes the command lines that start Tetra. They are for `spawn`, never for a shell. */
export class Launcher {
  private constructor(
    private readonly java: string,
    private readonly folder: string,
    private readonly archive: string,
    private readonly system: System,
  ) {}

  /** Finds a Java that can start the jar in the folder. The class archive goes to `storage`. */
  static async find(
    setting: string,
    folder: string,
    storage: string,
    system = THIS_SYSTEM,
  ): Promise<Launcher | LaunchFailure> {
    const create = async (java: string, name: string): Promise<Launcher> =>
      new Launcher(java, name, await placeArchive(storage, java, jarIn(name)), system);
    const javaFor = (name: string): Promise<JavaSearch> =>
      findJava(setting, system.env, path.join(name, 'runtime'));

    const java = await javaFor(folder);
    if (!system.isWindows || !NOT_ASCII.test(folder)) {
      return java.kind === 'usable' ? create(java.path, folder) : java;
    }
    if (java.kind === 'usable') {
      const opened = await ask(java.path, [optionsIn(folder), '-version']);
      if (opened !== undefined) return create(java.path, folder);
    } else if (setting.trim() !== '' || !existsSync(path.join(folder, 'runtime'))) {
      return java;
    }
    const short = await system.shortName(folder);
    const second = await javaFor(short);
    // Java turns some names back into long ones, so only a real start tells.
    const trial = [optionsIn(short), '-jar', jarIn(short), '--version'];
    return second.kind === 'usable' && (await ask(second.path, trial)) !== undefined
      ? create(second.path, short)
      : { kind: 'unreachable', folder };
  }

  /** The server outlasts the other commands, so it alone has a missing archive made. */
  serverCommandLine(): CommandLine {
    return this.commandLine(['lsp'], [`-Dtetra.archive=${this.archive}`]);
  }

  commandLine(args: string[], properties: string[] = []): CommandLine {
    const options = [
      optionsIn(this.folder),
      ...(existsSync(this.archive) ? [`-XX:SharedArchiveFile=${this.archive}`] : []),
      ...properties,
    ];
    const jar = ['-jar', jarIn(this.folder)];
    // These would lose letters, or have their wildcards matched with files, on the way to Tetra.
    if (this.system.isWindows && args.some((arg) => NOT_ASCII.test(arg) || /[*?]/.test(arg))) {
      return {
        command: this.java,
        args: [...options, `-Dtetra.arguments=${ARGUMENTS_VARIABLE}`, ...jar],
        variables: { [ARGUMENTS_VARIABLE]: args.map(quote).join(' ') },
      };
    }
    return { command: this.java, args: [...options, ...jar, ...args] };
  }
}

function jarIn(folder: string): string {
  return path.join(folder, 'tetra.jar');
}

/** The options that every launcher of Tetra gives to Java. */
function optionsIn(folder: string): string {
  return `@${path.join(folder, 'jvm.options')}`;
}

/** As a Windows command line wants it: a quote is doubled, and so are the backslashes before one. */
function quote(word: string): string {
  return `"${word.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`;
}
