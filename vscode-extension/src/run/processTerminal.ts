import * as vscode from 'vscode';
import type { CommandLine } from '../server/launcher';
import { type Ending, InteractiveProcess } from './interactiveProcess';

/**
 * A terminal that runs one process and stays open after it. VS Code's own would close with the
 * process, and a task would replace any `${name}` in the user's expression.
 */
export class ProcessTerminal implements vscode.Disposable {
  private readonly screen = new vscode.EventEmitter<string>();
  private readonly terminal: vscode.Terminal;
  private process: InteractiveProcess | undefined;
  private ended = false;

  /** @param input what the process reads, to be disposed of after it */
  constructor(
    title: string,
    commandLine: CommandLine,
    cwd: string,
    private readonly input: { dispose(): void },
  ) {
    this.terminal = vscode.window.createTerminal({
      name: title,
      iconPath: new vscode.ThemeIcon('play'),
      pty: {
        onDidWrite: this.screen.event,
        open: () => void this.run(commandLine, cwd),
        handleInput: (keys: string) => this.process?.type(keys),
        close: () => this.process?.stop(),
      },
    });
    this.terminal.show();
  }

  get hasEnded(): boolean {
    return this.ended;
  }

  dispose(): void {
    this.process?.stop();
    this.input.dispose();
    this.terminal.dispose();
    this.screen.dispose();
  }

  private async run(commandLine: CommandLine, cwd: string): Promise<void> {
    let ending: Ending;
    try {
      this.process = new InteractiveProcess(commandLine, cwd, (text) => {
        this.screen.fire(text);
      });
      ending = await this.process.ended;
    } catch (error) {
      ending = { kind: 'failed', reason: String(error) };
    }
    this.ended = true;
    this.input.dispose();
    this.screen.fire(`\r\n\x1b[2m${describe(ending)}\x1b[0m\r\n`);
  }
}

function describe(ending: Ending): string {
  switch (ending.kind) {
    case 'exited':
      return vscode.l10n.t('The program ended with exit status {0}.', ending.status);
    case 'stopped':
      return vscode.l10n.t('The program was stopped.');
    case 'failed':
      return vscode.l10n.t('The program could not start: {0}', ending.reason);
  }
}
