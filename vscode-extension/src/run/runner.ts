import path from 'node:path';
import * as vscode from 'vscode';
import type { RunRequest } from '../server/protocol';
import type { Server } from '../server/server';
import type { Plan, Planner } from './planner';
import { ProcessTerminal } from './processTerminal';

/** Runs programs and examples in a terminal, with their effects. */
export class Runner implements vscode.Disposable {
  private readonly terminals = new Set<ProcessTerminal>();

  constructor(
    private readonly server: Server,
    private readonly planner: Planner,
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
    const { base, dir } = path.parse(plan.file.fsPath);
    const commandLine = this.server.launcher.commandLine([localeOption(), ...argumentsFor(plan)]);
    const finished = [...this.terminals].filter((terminal) => terminal.hasEnded);
    this.terminals.add(new ProcessTerminal(plan.expr ?? plan.call ?? base, commandLine, dir));
    for (const terminal of finished) {
      this.terminals.delete(terminal);
      terminal.dispose();
    }
  }
}

function argumentsFor({ files, call, arg, expr }: Plan): string[] {
  if (expr !== undefined) return ['eval', ...files.flatMap((name) => ['--load', name]), '--', expr];
  return [
    'run',
    ...files,
    ...(call === undefined ? [] : [`--call=${call}`]),
    ...(arg === undefined ? [] : [`--arg=${arg}`]),
  ];
}

/** A run speaks the editor's language, as the server does. Tetra has only these two. */
function localeOption(): string {
  return `--locale=${vscode.env.language.startsWith('ru') ? 'ru' : 'en'}`;
}
