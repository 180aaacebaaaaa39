import * as vscode from 'vscode';
import type { Program } from '../server/protocol';

export interface Call {
  name: string;
  /** An expression, or blank for none. */
  argument: string;
}

/** Asks which function to run and on what, and offers the last answers for that file first. */
export class CallPrompt {
  constructor(private readonly memory: vscode.Memento) {}

  async ask(file: vscode.Uri, program: Program): Promise<Call | undefined> {
    const last = this.memory.get<string>(key(file));
    const choices = program.functions
      .map(({ name, signature }) => ({ label: name, description: signature }))
      .sort((a, b) => Number(b.label === last) - Number(a.label === last));
    const choice = await vscode.window.showQuickPick(choices, {
      placeHolder: vscode.l10n.t('Choose the function to run'),
    });
    return choice && this.askForArgument(file, choice.label);
  }

  async askForArgument(file: vscode.Uri, name: string): Promise<Call | undefined> {
    const argument = await vscode.window.showInputBox({
      prompt: vscode.l10n.t(
        'The argument of {0}, as an expression. Leave it empty to give none.',
        name,
      ),
      value: this.memory.get(key(file, name), ''),
      ignoreFocusOut: true,
    });
    if (argument === undefined) return undefined;
    await this.memory.update(key(file), name);
    await this.memory.update(key(file, name), argument);
    return { name, argument };
  }
}

function key(file: vscode.Uri, ...name: string[]): string {
  return JSON.stringify(['run', file.toString(), ...name]);
}
