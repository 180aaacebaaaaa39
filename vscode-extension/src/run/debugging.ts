import path from 'node:path';
import * as vscode from 'vscode';
import type { Languages } from '../languages';
import type { RunRequest } from '../server/protocol';
import type { Server } from '../server/server';
import { editorTexts, folderOf, nameOf } from './editorTexts';
import type { Planner } from './planner';

const TYPE = 'tetra';

interface Configuration extends vscode.DebugConfiguration {
  /**
   * A `RunRequest` that still has to be planned. It is percent-encoded, or VS Code would replace
   * whatever looks like `${variable}` in an example.
   */
  unplanned?: string;
}

interface Request {
  command?: string;
  arguments?: object;
}

/** Starts `tetra dap` for F5, for a Debug lens and for the configurations in launch.json. */
export class Debugging
  implements
    vscode.DebugConfigurationProvider,
    vscode.DebugAdapterDescriptorFactory,
    vscode.Disposable
{
  private readonly sessions = new Set<string>();
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly server: Server,
    private readonly planner: Planner,
    private readonly languages: Languages,
  ) {
    this.subscriptions = [
      vscode.debug.registerDebugConfigurationProvider(TYPE, this),
      vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, this),
      vscode.debug.registerDebugAdapterTrackerFactory(TYPE, {
        createDebugAdapterTracker: () => ({
          // Restart reuses a session's configuration, so texts that were put there would be stale.
          onWillReceiveMessage(request: Request): void {
            if (request.command === 'launch')
              request.arguments = { ...request.arguments, texts: editorTexts(languages) };
          },
        }),
      }),
      vscode.debug.onDidStartDebugSession(async ({ id, type }) => {
        if (type === TYPE) this.sessions.add(id);
        await server.hideLiveValues(this.sessions.size > 0);
      }),
      vscode.debug.onDidTerminateDebugSession(async ({ id }) => {
        this.sessions.delete(id);
        await server.hideLiveValues(this.sessions.size > 0);
      }),
    ];
  }

  /** With no breakpoint in the file, it stops at the start: else there would be nothing to see. */
  async debug(request: RunRequest): Promise<void> {
    const file = vscode.Uri.parse(request.uri);
    const hasBreakpoint = vscode.debug.breakpoints.some(
      (breakpoint) =>
        breakpoint.enabled &&
        breakpoint instanceof vscode.SourceBreakpoint &&
        breakpoint.location.uri.toString() === file.toString(),
    );
    const started = await vscode.debug.startDebugging(
      vscode.workspace.getWorkspaceFolder(file),
      {
        ...configurationFor(request),
        stopOnEntry: !hasBreakpoint,
      },
      { suppressSaveBeforeStart: true },
    );
    // VS Code shows the variables by itself at a breakpoint, but not at the entry.
    if (started && !hasBreakpoint) await vscode.commands.executeCommand('workbench.view.debug');
  }

  /** F5 with no launch.json gives an empty configuration, which means the active file. */
  resolveDebugConfiguration(_folder: unknown, given: Configuration): Configuration | undefined {
    if (given.type) return given;
    const document = vscode.window.activeTextEditor?.document;
    if (document && this.languages.has(document))
      return { ...given, ...configurationFor({ uri: document.uri.toString() }) };
    void vscode.window.showInformationMessage(vscode.l10n.t('Open the program to debug first.'));
    return undefined;
  }

  async resolveDebugConfigurationWithSubstitutedVariables(
    _folder: unknown,
    { unplanned, ...given }: Configuration,
  ): Promise<Configuration | undefined> {
    if (!(await this.server.ensureRunning())) return undefined;
    const common = {
      inputFromConsole: !('stdin' in given),
      internalConsoleOptions: 'openOnSessionStart',
      ...given,
    };
    if (unplanned === undefined) {
      // For an untitled document, `${file}` gives only its title.
      const untitled = this.languages
        .openDocuments()
        .find(({ isUntitled, fileName }) => isUntitled && fileName === given.program);
      return untitled ? { ...common, program: nameOf(untitled.uri) } : common;
    }
    const plan = await this.planner.plan(JSON.parse(decodeURIComponent(unplanned)) as RunRequest);
    if (!plan) return undefined;
    const { file, ...launch } = plan;
    const name = plan.expr ?? plan.call ?? path.basename(file.fsPath);
    return { cwd: folderOf(file), ...common, ...launch, name, program: nameOf(file) };
  }

  /** The adapter runs in the workspace's folder, from which launch.json's relative paths start. */
  createDebugAdapterDescriptor(session: vscode.DebugSession): vscode.DebugAdapterExecutable {
    const { command, args } = this.server.launcher.commandLine(['dap']);
    const cwd = session.workspaceFolder?.uri.fsPath;
    return new vscode.DebugAdapterExecutable(command, args, cwd === undefined ? {} : { cwd });
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }
}

function configurationFor(request: RunRequest): Configuration {
  const unplanned = encodeURIComponent(JSON.stringify(request));
  return { type: TYPE, request: 'launch', name: 'Tetra', unplanned };
}
