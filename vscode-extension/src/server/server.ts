import * as vscode from 'vscode';
import {
  DidChangeConfigurationNotification,
  ExecuteCommandRequest,
  LanguageClient,
  type LanguageClientOptions,
  type Middleware,
  State,
} from 'vscode-languageclient/node';
import { type Languages, SCHEMES } from '../languages';
import { spaceTables } from '../views/hoverTables';
import { JAVA_SETTING, reportUnusableJava } from './javaMessage';
import { Launcher } from './launcher';
import type { CallId, Commands } from './protocol';

/** The language server: its life, and the commands that it offers. */
export class Server implements vscode.Disposable {
  readonly log = vscode.window.createOutputChannel('Tetra', { log: true });

  private readonly started = new vscode.EventEmitter<void>();
  readonly onDidStart = this.started.event;
  private readonly programChanged = new vscode.EventEmitter<vscode.Uri[]>();
  /** Fires with the files of a program after the server has analysed it anew. */
  readonly onDidChangeProgram = this.programChanged.event;
  private readonly callSelected = new vscode.EventEmitter<CallId>();
  readonly onDidSelectCall = this.callSelected.event;
  private readonly settingsSent = new vscode.EventEmitter<void>();
  readonly onDidSendSettings = this.settingsSent.event;

  private readonly interceptors = new Map<string, (argument: never) => Promise<void>>();
  private readonly subscriptions: { dispose(): unknown }[];
  private session: { client: LanguageClient; launcher: Launcher } | undefined;
  private lastTransition = Promise.resolve();
  private middleware: Middleware = {};
  private liveValuesHidden = false;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly languages: Languages,
  ) {
    this.subscriptions = [
      this.log,
      this.started,
      this.programChanged,
      this.callSelected,
      this.settingsSent,
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.restart()),
      vscode.workspace.onDidChangeConfiguration(async (change) => {
        if (change.affectsConfiguration(JAVA_SETTING)) {
          await this.restart();
        } else if (change.affectsConfiguration('tetra')) {
          await this.sendSettings();
        }
      }),
    ];
  }

  get isRunning(): boolean {
    return this.session?.client.isRunning() ?? false;
  }

  /** Starts further Tetra processes on the Java that the server runs on. */
  get launcher(): Launcher {
    return this.currentSession().launcher;
  }

  /** Handles a command here when a code lens or an action gives it, in place of the server. */
  intercept<C extends keyof Commands>(
    command: C,
    handler: (argument: Commands[C]['argument']) => Promise<void>,
  ): void {
    this.interceptors.set(command, handler);
  }

  /** Puts these between the editor and the server, from its next start on. */
  use(middleware: Middleware): void {
    this.middleware = { ...this.middleware, ...middleware };
  }

  async execute<C extends keyof Commands>(
    command: C,
    argument: Commands[C]['argument'],
    token?: vscode.CancellationToken,
  ): Promise<Commands[C]['result']> {
    const parameters = { command, arguments: [argument] };
    return (await this.currentSession().client.sendRequest(
      ExecuteCommandRequest.type,
      parameters,
      token,
    )) as Commands[C]['result'];
  }

  /** For a view that follows the text: a refusal is no news there, since the text may be half typed. */
  async tryTo<C extends keyof Commands>(
    command: C,
    argument: Commands[C]['argument'],
    token?: vscode.CancellationToken,
  ): Promise<Commands[C]['result'] | undefined> {
    try {
      return await this.execute(command, argument, token);
    } catch (error) {
      this.log.debug(String(error));
      return undefined;
    }
  }

  /** For a user's command: tries again to start a server that is down, so that the user learns why. */
  async ensureRunning(): Promise<boolean> {
    await this.lastTransition;
    if (!this.isRunning) await this.restart();
    return this.isRunning;
  }

  /** While a debugger shows one call's values, those of an example's call would mislead. */
  async hideLiveValues(hidden: boolean): Promise<void> {
    if (hidden === this.liveValuesHidden) return;
    this.liveValuesHidden = hidden;
    await this.sendSettings();
  }

  restart(): Promise<void> {
    void this.stop();
    return this.afterLastTransition(() => this.start());
  }

  stop(): Promise<void> {
    return this.afterLastTransition(async () => {
      const client = this.session?.client;
      this.session = undefined;
      await client?.dispose();
    });
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  /** Starts and stops take turns, or two quick restarts would leave two servers. */
  private afterLastTransition(transition: () => Promise<void>): Promise<void> {
    this.lastTransition = this.lastTransition.then(transition).catch((error: unknown) => {
      this.log.error(String(error));
    });
    return this.lastTransition;
  }

  private currentSession(): { client: LanguageClient; launcher: Launcher } {
    if (!this.session) throw new Error(vscode.l10n.t('The Tetra server is not running.'));
    return this.session;
  }

  private async start(): Promise<void> {
    // The manifest restricts this setting, so VS Code ignores an untrusted workspace's value.
    const launcher = await Launcher.find(
      vscode.workspace.getConfiguration().get(JAVA_SETTING, ''),
      this.context.asAbsolutePath('dist'),
      this.context.globalStorageUri.fsPath,
    );
    if (!(launcher instanceof Launcher)) {
      void reportUnusableJava(launcher);
      return;
    }
    const commandLine = launcher.serverCommandLine();
    this.log.info(
      vscode.l10n.t('Starting {0}', [commandLine.command, ...commandLine.args].join(' ')),
    );

    const client = new LanguageClient('tetra', 'Tetra', commandLine, this.clientOptions());
    client.onNotification('tetra/programChanged', ({ uris }: { uris: string[] }) => {
      this.programChanged.fire(uris.map((uri) => vscode.Uri.parse(uri)));
    });
    client.onNotification('tetra/callsChanged', (call: CallId) => {
      this.callSelected.fire(call);
    });
    // The client also starts the server anew by itself, after a crash.
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running)
        void client.start().then(() => {
          this.started.fire();
        });
    });
    this.session = { client, launcher };
    await client.start();
  }

  private async sendSettings(): Promise<void> {
    await this.lastTransition;
    if (!this.isRunning) return;
    await this.currentSession().client.sendNotification(DidChangeConfigurationNotification.type, {
      settings: { tetra: serverSettings(this.liveValuesHidden) },
    });
    this.settingsSent.fire();
  }

  private clientOptions(): LanguageClientOptions {
    return {
      documentSelector: this.languages.ids.flatMap((language) =>
        SCHEMES.map((scheme) => ({ language, scheme })),
      ),
      outputChannel: this.log,
      initializationOptions: () => ({
        ...serverSettings(this.liveValuesHidden),
        trusted: vscode.workspace.isTrusted,
        programNotifications: true,
      }),
      middleware: {
        ...this.middleware,
        provideHover: async (document, position, token, next): Promise<vscode.Hover | null> => {
          const hover = (await next(document, position, token)) ?? null;
          if (hover) spaceTables(hover);
          return hover;
        },
        executeCommand: (command, args, next): unknown => {
          const interceptor = this.interceptors.get(command);
          return interceptor ? interceptor(args[0] as never) : next(command, args);
        },
      },
    };
  }
}

function serverSettings(liveValuesHidden: boolean): Record<string, unknown> {
  const settings = vscode.workspace.getConfiguration('tetra');
  return {
    inlineEvaluation: settings.get('inlineEvaluation'),
    liveValues: liveValuesHidden ? { enabled: false } : settings.get('liveValues'),
  };
}
