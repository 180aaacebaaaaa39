import { type ChildProcess, execFile } from 'node:child_process';
import path from 'node:path';

const IS_WINDOWS = process.platform === 'win32';

/** Options for `spawn` that let `killTree` reach whatever the process starts. */
export const AS_TREE = { detached: !IS_WINDOWS, windowsHide: true };

/** Ends a process with its descendants: `java` is often a wrapper that starts the real one. */
export function killTree(child: ChildProcess): void {
  const { pid } = child;
  if (pid === undefined) return;
  if (IS_WINDOWS) {
    // Windows soon gives the number of an ended process to another.
    if (child.exitCode !== null) return;
    const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    execFile(taskkill, ['/T', '/F', '/PID', String(pid)], { windowsHide: true }, (error) => {
      if (error) child.kill();
    });
    return;
  }
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // They have all ended already.
  }
}
