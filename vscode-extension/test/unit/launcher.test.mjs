import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { InteractiveProcess } from '../../src/run/interactiveProcess.ts';
import { Launcher } from '../../src/server/launcher.ts';

describe(
  'the launcher, as on Windows',
  { skip: process.platform === 'win32' && 'the fakes are shell scripts' },
  () => {
    const root = fs.mkdtempSync(path.join(os.tmpdir(), 'launcher-'));
    after(() => fs.rmSync(root, { recursive: true }));
    const storage = path.join(root, 'storage');
    const dist = path.join(import.meta.dirname, '../../dist');
    const windows = (env, short) => ({
      isWindows: true,
      env,
      shortName: async (folder) => short ?? folder,
    });

    /** A Java that fails if any path that it gets has a Cyrillic letter. */
    function westernJava(home) {
      fs.mkdirSync(path.join(home, 'bin'), { recursive: true });
      const script = `#!/bin/sh\ncase "$0 $*" in *И*) exit 1;; esac\necho 'version "17"' >&2\n`;
      fs.writeFileSync(path.join(home, 'bin/java'), script, { mode: 0o755 });
      return home;
    }

    it('hands the real Tetra every letter, quote and backslash', async () => {
      const launcher = await Launcher.find('', dist, storage, windows(process.env));
      const values = ['"é ⇒ я"', String.raw`("a\" b\\", "c", " ")`];
      const commandLine = launcher.commandLine(['eval', '--', ...values, '(2,3):*//\\']);
      assert.doesNotMatch(commandLine.args.join(' '), /[é⇒я*]/);
      let output = '';
      await new InteractiveProcess(commandLine, root, (text) => (output += text)).ended;
      assert.deepEqual(output.trim().split('\r\n').slice(-3), [...values, '6']);
    });

    it('tries the short name of a folder that Java cannot name, or else says so', async () => {
      const folder = path.join(root, 'Иван');
      const short = path.join(root, 'IVAN~1');
      westernJava(path.join(folder, 'runtime'));
      fs.symlinkSync(folder, short);
      for (const env of [{}, { JAVA_HOME: westernJava(path.join(root, 'jdk')) }]) {
        const launcher = await Launcher.find('', folder, storage, windows(env, short));
        assert.equal(launcher.commandLine([]).command, path.join(short, 'runtime/bin/java'));
        assert.deepEqual(await Launcher.find('', folder, storage, windows(env)), {
          kind: 'unreachable',
          folder,
        });
      }
    });

    it('uses the class archive once it is there, and deletes those of other versions', async () => {
      fs.mkdirSync(path.join(storage, 'archive-old'), { recursive: true });
      const launcher = await Launcher.find(westernJava(path.join(root, 'jdk')), dist, storage);
      const [archive] = launcher
        .serverCommandLine()
        .args.flatMap((arg) => /^-Dtetra\.archive=(.*)/.exec(arg)?.[1] ?? []);
      assert.deepEqual(fs.readdirSync(storage), [path.basename(path.dirname(archive))]);
      const option = `-XX:SharedArchiveFile=${archive}`;
      assert.ok(!launcher.commandLine(['run']).args.includes(option));
      fs.writeFileSync(archive, '');
      assert.ok(launcher.commandLine(['run']).args.includes(option));
    });
  },
);
