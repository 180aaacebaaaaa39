import * as vscode from 'vscode';

/** Runs only the latest of the tasks that come in quick succession, and cancels the one before. */
export class Latest implements vscode.Disposable {
  private timer: NodeJS.Timeout | undefined;
  private request: vscode.CancellationTokenSource | undefined;

  constructor(private readonly delayMs: number) {}

  run(task: (token: vscode.CancellationToken) => Promise<void>): void {
    this.cancel();
    const { token } = (this.request = new vscode.CancellationTokenSource());
    this.timer = setTimeout(() => void task(token), this.delayMs);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.request?.cancel();
  }

  dispose(): void {
    this.cancel();
  }
}
