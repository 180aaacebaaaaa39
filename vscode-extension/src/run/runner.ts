import path from 'node:path';
import * as vscode from 'vscode';
import type { Languages } from '../languages';
import type { RunRequest } from '../server/protocol';
import type { Server } from '../server/server';
import { editorTexts, folderOf, nameOf, TextsFile } from './editorTexts';
import type { Plan, Planner } from './planner';
import { ProcessTerminal } from './processTerminal';

/** Runs programs and examples in a terminal, with their effects, from the editor's text. */
export class Runner implements vscode.Disposable {
  private readonly terminals = new Set<ProcessTerminal>();

  constructor(
    private readonly server: Server,
    private readonly planner: Planner,
    private readonly languages: Languages,
  ) {}

  async run(request: RunRequest): Promise<void> {
    this.start(await this.planner.plan(request));
  }

  async runChosenFunction(uri: vscode.Uri): Promise<void> {
    this.start(await this.planner.planChosenFunction(uri));
  }

  dispose(): void {
    vscode.Disposable.from(...this.terminals).dispose();
  }

  private start(plan: Plan | undefined): void {
    if (!plan) return;
    const { launcher } = this.server;
    const texts = new TextsFile(editorTexts(this.languages));
    const commandLine = launcher.commandLine([localeOption(), ...argumentsFor(plan, texts)]);
    const title = plan.expr ?? plan.call ?? path.basename(plan.file.fsPath);
    const finished = [...this.terminals].filter((terminal) => terminal.hasEnded);
    this.terminals.add(new ProcessTerminal(title, commandLine, folderOf(plan.file), texts));
    for (const terminal of finished) {
      this.terminals.delete(terminal);
      terminal.dispose();
    }
  }
}

function argumentsFor({ file, call, arg, expr }: Plan, texts: TextsFile): string[] {
  const option = `--texts=${texts.path}`;
  if (expr !== undefined) return ['eval', option, '--load', nameOf(file), '--', expr];
  return [
    'run',
    option,
    nameOf(file),
    ...(call === undefined ? [] : [`--call=${call}`]),
    ...(arg === undefined ? [] : [`--arg=${arg}`]),
  ];
}

/** A run speaks the editor's language, as the server does. Tetra has only these two. */
function localeOption(): string {
  return `--locale=${vscode.env.language.startsWith('ru') ? 'ru' : 'en'}`;
}
