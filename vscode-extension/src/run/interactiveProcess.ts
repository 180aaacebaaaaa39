import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import readline from 'node:readline';
import { PassThrough, Writable } from 'node:stream';
import type { CommandLine } from '../server/launcher';
import { AS_TREE, killTree } from '../server/processTree';

const LONGEST_PROMPT = 1000;

export type Ending =
  { kind: 'exited'; status: number } | { kind: 'stopped' } | { kind: 'failed'; reason: string };

/**
 * A child process behind a terminal's keys and screen: a line is edited and then sent, Ctrl+D ends
 * the input and Ctrl+C stops the process. It talks UTF-8 over pipes, whatever the system's console does.
 */
export class InteractiveProcess {
  readonly ended: Promise<Ending>;
  private readonly keys = new PassThrough();
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lineEditor: readline.Interface;
  private inputIsOpen = true;
  private state: 'running' | 'stopped' | 'ended' = 'running';

  constructor(
    { command, args, variables }: CommandLine,
    cwd: string,
    private readonly show: (text: string) => void,
  ) {
    this.child = spawn(command, args, { cwd, env: { ...process.env, ...variables }, ...AS_TREE });
    // A process may end without reading what was typed.
    this.child.stdin.on('error', () => {
      this.lineEditor.close();
    });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        this.showOutput(text);
      });
    }

    const screen = new Writable({
      write(bytes: Buffer, _encoding, done): void {
        show(bytes.toString());
        done();
      },
    });
    this.lineEditor = readline
      .createInterface({ input: this.keys, output: screen, terminal: true, prompt: '' })
      .on('line', (line) => {
        this.lineEditor.setPrompt('');
        this.child.stdin.write(`${line}\n`);
      })
      .on('close', () => {
        this.inputIsOpen = false;
        this.child.stdin.end();
      });

    this.ended = new Promise<Ending>((resolve) => {
      this.child.on('error', (error) => {
        resolve({ kind: 'failed', reason: error.message });
      });
      this.child.on('close', (status) => {
        resolve(
          status === null || this.state === 'stopped'
            ? { kind: 'stopped' }
            : { kind: 'exited', status },
        );
      });
    }).finally(() => {
      this.state = 'ended';
      this.lineEditor.close();
    });
  }

  type(keys: string): void {
    if (keys.includes('\x03')) {
      this.stop();
    } else if (this.inputIsOpen) {
      // Windows users end the input with Ctrl+Z, on which readline would suspend our own process.
      this.keys.write(keys.replaceAll('\x1a', '\x04'));
    }
  }

  stop(): void {
    if (this.state !== 'running') return;
    this.state = 'stopped';
    killTree(this.child);
  }

  private showOutput(text: string): void {
    this.show(text.replace(/\r?\n/g, '\r\n'));
    // Editing redraws the whole line, so the editor must know what the program put at its start.
    const line = this.lineEditor.getPrompt() + text;
    this.lineEditor.setPrompt(line.slice(line.lastIndexOf('\n') + 1).slice(-LONGEST_PROMPT));
  }
}
