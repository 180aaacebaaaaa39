import path from 'node:path';

export interface CommandLine {
  command: string;
  args: string[];
}

/** Makes the command lines that start Tetra. They are for `spawn`, never for a shell. */
export class Launcher {
  readonly jar: string;
  /** The options that every launcher of Tetra gives to Java. */
  private readonly optionsFile: string;

  constructor(
    readonly java: string,
    folder: string,
  ) {
    this.jar = path.join(folder, 'tetra.jar');
    this.optionsFile = path.join(folder, 'jvm.options');
  }

  commandLine(args: string[], jvmOptions: string[] = []): CommandLine {
    return {
      command: this.java,
      args: [`@${this.optionsFile}`, ...jvmOptions, '-jar', this.jar, ...args],
    };
  }
}
