// Paths in the project, which do not depend on the folder from which a command is run.
import path from 'node:path';

export const ROOT = path.resolve(__dirname, '..');

/** Turns a path such as `dist/Code.js` into an absolute one. */
export function fromRoot(...parts: string[]): string {
  return path.join(ROOT, ...parts);
}
