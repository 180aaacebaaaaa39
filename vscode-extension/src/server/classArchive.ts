import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { withoutJavaOptions } from './java';
import type { Launcher } from './launcher';
import { AS_TREE, killTree } from './processTree';

const SUFFIX = '.jsa';
const TRAINING_TIMEOUT_MS = 120_000;

/** An AppCDS archive of the classes that the server loads first, which shortens its later starts. */
export class ClassArchive {
  private readonly file: string;

  constructor(
    private readonly launcher: Launcher,
    javaBanner: string,
    private readonly folder: string,
  ) {
    // An archive serves only the Java and the jar that made it.
    const identity = [launcher.java, javaBanner, launcher.jar, statSync(launcher.jar).mtimeMs];
    const name = createHash('sha256').update(identity.join('\n')).digest('hex').slice(0, 16);
    this.file = path.join(folder, name + SUFFIX);
  }

  jvmOptions(): string[] {
    return existsSync(this.file) ? [`-XX:SharedArchiveFile=${this.file}`] : [];
  }

  /**
   * Makes the archive if it is missing. A server of its own does that, as it exits: the editor's
   * server may be killed while it writes, and two windows may be at work at once.
   */
  async prepare(): Promise<void> {
    if (existsSync(this.file)) return;
    await fs.mkdir(this.folder, { recursive: true });
    const draft = `${this.file}.${process.pid}`;
    try {
      await this.startAndStopServer(draft);
      for (const name of await fs.readdir(this.folder)) {
        if (name.endsWith(SUFFIX)) await fs.rm(path.join(this.folder, name), { force: true });
      }
      await fs.rename(draft, this.file);
    } finally {
      await fs.rm(draft, { force: true });
    }
  }

  private async startAndStopServer(archive: string): Promise<void> {
    const { command, args } = this.launcher.commandLine(
      ['lsp'],
      [`-XX:ArchiveClassesAtExit=${archive}`],
    );
    const child = spawn(command, args, {
      stdio: ['pipe', 'pipe', 'ignore'],
      env: withoutJavaOptions(process.env),
      ...AS_TREE,
    });
    const timer = setTimeout(() => {
      killTree(child);
    }, TRAINING_TIMEOUT_MS);
    const connection = createProtocolConnection(child.stdout, child.stdin);
    connection.listen();
    const converse = async (): Promise<void> => {
      await connection.sendRequest('initialize', {
        processId: process.pid,
        rootUri: null,
        capabilities: {},
      });
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
    };
    // Disposing of the connection fails a request that a dead server left unanswered.
    const ended = once(child, 'exit').finally(() => {
      clearTimeout(timer);
      connection.dispose();
    });
    await Promise.all([converse(), ended]);
    if (child.exitCode !== 0)
      throw new Error(`${command}: ${child.exitCode ?? child.signalCode ?? ''}`);
  }
}
