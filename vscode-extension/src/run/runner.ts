import path from 'node:path';
import * as vscode from 'vscode';
import type { RunRequest } from '../server/protocol';
import type { Server } from '../server/server';
import { type Call, CallPrompt } from './callPrompt';
import { ProcessTerminal } from './processTerminal';

/** Runs programs and examples in a terminal, with their effects. */
export class Runner implements vscode.Disposable {
  private readonly prompt: CallPrompt;
  private readonly terminals = new Set<ProcessTerminal>();

  constructor(
    private readonly server: Server,
    memory: vscode.Memento,
  ) {
    this.prompt = new CallPrompt(memory);
  }

  /** Runs an expression, a function or the entry point, and asks for what the request leaves open. */
  async run({ uri, call, arg, expr }: RunRequest): Promise<void> {
    const file = await saveProgram(vscode.Uri.parse(uri));
    if (!file) return;
    const program = await this.server.execute('tetra.functions', { uri: file.toString() });
    const files = program.files.map(toPath);
    if (expr !== undefined) {
      this.start(file, expr, ['eval', ...files.flatMap((name) => ['--load', name]), '--', expr]);
    } else if (call !== undefined && arg !== undefined) {
      this.startCall(file, files, { name: call, argument: arg });
    } else if (call !== undefined && call !== program.entryPoint) {
      this.startCall(file, files, await this.prompt.askForArgument(file, call));
    } else if (program.entryPoint || program.script || program.functions.length === 0) {
      // With nothing to choose from, `tetra run` says best what is wrong.
      this.start(file, path.basename(file.fsPath), ['run', ...files]);
    } else {
      this.startCall(file, files, await this.prompt.ask(file, program));
    }
  }

  /** Asks for a function even if the program has an entry point. */
  async runChosenFunction(uri: vscode.Uri): Promise<void> {
    const file = await saveProgram(uri);
    if (!file) return;
    const program = await this.server.execute('tetra.functions', { uri: file.toString() });
    this.startCall(file, program.files.map(toPath), await this.prompt.ask(file, program));
  }

  dispose(): void {
    vscode.Disposable.from(...this.terminals).dispose();
  }

  private startCall(file: vscode.Uri, files: string[], call: Call | undefined): void {
    if (!call) return;
    const argument = call.argument.trim() === '' ? [] : [`--arg=${call.argument}`];
    this.start(file, call.name, ['run', ...files, `--call=${call.name}`, ...argument]);
  }

  private start(file: vscode.Uri, title: string, args: string[]): void {
    const finished = [...this.terminals].filter((terminal) => terminal.hasEnded);
    this.terminals.add(
      new ProcessTerminal(title, this.server.launcher.commandLine(args), path.dirname(file.fsPath)),
    );
    for (const terminal of finished) {
      this.terminals.delete(terminal);
      terminal.dispose();
    }
  }
}

function toPath(uri: string): string {
  return vscode.Uri.parse(uri).fsPath;
}

/**
 * Saves the document and every other file of its language, since the program may draw on those.
 * Returns the document's file, or nothing if the user declined or a file could not be saved.
 */
async function saveProgram(uri: vscode.Uri): Promise<vscode.Uri | undefined> {
  const document = await vscode.workspace.openTextDocument(uri);
  for (const other of vscode.workspace.textDocuments) {
    const unsaved = other.isDirty && !other.isUntitled && other.languageId === document.languageId;
    if (unsaved && !(await other.save())) return undefined;
  }
  return document.isUntitled ? vscode.workspace.save(uri) : uri;
}
