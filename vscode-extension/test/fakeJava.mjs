import fs from 'node:fs';
import path from 'node:path';

/** Makes a `bin/java` under `home` that only reports a version, and returns its path. */
export function fakeJava(home, version) {
  const program = path.join(home, 'bin', 'java');
  fs.mkdirSync(path.dirname(program), { recursive: true });
  fs.writeFileSync(program, `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`, {
    mode: 0o755,
  });
  return program;
}
