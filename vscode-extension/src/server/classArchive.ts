import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';

const PREFIX = 'archive-';

/**
 * The place for the class archive, which shortens Java's start. Tetra makes it in the background.
 * Each Java and each version of the extension has its own, since Windows cannot replace one in use.
 */
export async function placeArchive(storage: string, java: string, jar: string): Promise<string> {
  const name = PREFIX + createHash('sha256').update(`${java}\n${jar}`).digest('hex').slice(0, 16);
  try {
    await fs.mkdir(path.join(storage, name), { recursive: true });
    for (const other of await fs.readdir(storage)) {
      if (other !== name && (other.startsWith(PREFIX) || other.endsWith('.jsa'))) {
        await fs.rm(path.join(storage, other), { recursive: true, force: true });
      }
    }
  } catch {
    // Tetra works without an archive, and an old one that is in use goes another time.
  }
  return path.join(storage, name, 'tetra.jsa');
}
