import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { InteractiveProcess } from '../../src/run/interactiveProcess.ts';

function start(script, ...args) {
  const run = { screen: '' };
  run.shown = new Promise((resolve) => {
    const commandLine = { command: process.execPath, args: ['-e', script, ...args] };
    run.process = new InteractiveProcess(commandLine, '.', (text) => {
      run.screen += text;
      resolve();
    });
  });
  return run;
}

describe('a process in a terminal', { timeout: 60_000 }, () => {
  it('gets its arguments unchanged, and gives its exit status', async () => {
    const text = `"Привет" 'a' $HOME \${file} %PATH% ^ ; *`;
    const run = start('console.log(process.argv[1]); process.exitCode = 3', text);
    assert.deepEqual(await run.process.ended, { kind: 'exited', status: 3 });
    assert.equal(run.screen, `${text}\r\n`);
  });

  for (const [name, key] of Object.entries({ 'Ctrl+D': '\x04', 'Ctrl+Z': '\x1a' })) {
    it(`reads edited lines until ${name}`, async () => {
      const run = start('console.log(JSON.stringify(fs.readFileSync(0, "utf8")))');
      for (const typed of `даx\x7f\rb\r${key}`) run.process.type(typed);
      await run.process.ended;
      assert.match(run.screen, /"да\\nb\\n"\r\n$/);
    });
  }

  it("keeps the program's prompt when a line is redrawn", async () => {
    const run = start('process.stdout.write("Hello\\nName: "); fs.readFileSync(0)');
    await run.shown;
    for (const typed of 'ab\x7f\r\x04') run.process.type(typed);
    await run.process.ended;
    assert.match(run.screen, /Name: ab.*Name: a/);
  });

  it('stops on Ctrl+C, even after the input has ended', async () => {
    const run = start('for (;;);');
    run.process.type('\x04');
    run.process.type('\x03');
    assert.deepEqual(await run.process.ended, { kind: 'stopped' });
  });

  it('stops what a wrapper has started', async () => {
    const real = 'console.log(1); for (;;);';
    const wrapper =
      'child_process.spawnSync(process.execPath, ["-e", process.argv[1]], { stdio: "inherit" })';
    const run = start(wrapper, real);
    await run.shown;
    run.process.stop();
    // The output stays open, and the run has no end, for as long as the real process lives.
    assert.deepEqual(await run.process.ended, { kind: 'stopped' });
  });

  it('reports a program that cannot start', async () => {
    const { ended } = new InteractiveProcess({ command: 'no-such-java', args: [] }, '.', () => {});
    assert.match((await ended).reason, /no-such-java/);
  });
});
