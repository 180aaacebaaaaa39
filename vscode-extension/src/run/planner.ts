import * as vscode from 'vscode';
import type { Program, RunRequest } from '../server/protocol';
import type { Server } from '../server/server';
import { type Call, CallPrompt } from './callPrompt';

/** A run with nothing left to ask. With no `call` and no `expr`, it starts at the entry point. */
export interface Plan {
  file: vscode.Uri;
  /** The paths of the program's files, this one first. */
  files: string[];
  call?: string;
  arg?: string;
  expr?: string;
}

/** Saves a program and asks what a request to run or debug it leaves open. The user may decline. */
export class Planner {
  private readonly prompt: CallPrompt;

  constructor(
    private readonly server: Server,
    memory: vscode.Memento,
  ) {
    this.prompt = new CallPrompt(memory);
  }

  async plan({ uri, call, arg, expr }: RunRequest): Promise<Plan | undefined> {
    const saved = await this.save(vscode.Uri.parse(uri));
    if (!saved) return undefined;
    const [plan, program] = saved;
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
    const saved = await this.save(uri);
    if (!saved) return undefined;
    const [plan, program] = saved;
    return calling(plan, await this.prompt.ask(plan.file, program));
  }

  private async save(uri: vscode.Uri): Promise<[Plan, Program] | undefined> {
    const file = await saveProgram(uri);
    if (!file) return undefined;
    const program = await this.server.execute('tetra.functions', { uri: file.toString() });
    return [{ file, files: program.files.map((name) => vscode.Uri.parse(name).fsPath) }, program];
  }
}

function calling(plan: Plan, call: Call | undefined): Plan | undefined {
  if (!call) return undefined;
  return { ...plan, call: call.name, ...(call.argument.trim() !== '' && { arg: call.argument }) };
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
