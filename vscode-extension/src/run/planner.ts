import * as vscode from 'vscode';
import type { Encodings } from '../editing/encodings';
import type { Program, RunRequest } from '../server/protocol';
import type { Server } from '../server/server';
import { type Call, CallPrompt } from './callPrompt';

/** A run with nothing left to ask. With no `call` and no `expr`, it starts at the entry point. */
export interface Plan {
  file: vscode.Uri;
  call?: string;
  arg?: string;
  expr?: string;
}

/** Asks what a request to run or debug a program leaves open. The user may decline. */
export class Planner {
  private readonly prompt: CallPrompt;

  constructor(
    private readonly server: Server,
    private readonly encodings: Encodings,
    memory: vscode.Memento,
  ) {
    this.prompt = new CallPrompt(memory);
  }

  async plan({ uri, call, arg, expr }: RunRequest): Promise<Plan | undefined> {
    const [plan, program] = await this.describe(vscode.Uri.parse(uri));
    if (expr !== undefined) return { ...plan, expr };
    if (call !== undefined && arg !== undefined)
      return calling(plan, { name: call, argument: arg });
    if (call !== undefined && call !== program.entryPoint)
      return calling(plan, await this.prompt.askForArgument(plan.file, call));
    // With nothing to choose from, Tetra says best what is wrong.
    if (program.entryPoint || program.script || program.functions.length === 0) return plan;
    return calling(plan, await this.prompt.ask(plan.file, program));
  }

  /** Asks for a function even if the program has an entry point. */
  async planChosenFunction(uri: vscode.Uri): Promise<Plan | undefined> {
    const [plan, program] = await this.describe(uri);
    return calling(plan, await this.prompt.ask(plan.file, program));
  }

  private async describe(file: vscode.Uri): Promise<[Plan, Program]> {
    await this.encodings.settleAll();
    const program = await this.server.execute('tetra.functions', { uri: file.toString() });
    return [{ file }, program];
  }
}

function calling(plan: Plan, call: Call | undefined): Plan | undefined {
  if (!call) return undefined;
  return { ...plan, call: call.name, ...(call.argument.trim() !== '' && { arg: call.argument }) };
}
