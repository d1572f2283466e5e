// V8 counts short-lived buffers against the limit of its heap. Ours is small, so while a large file is read V8 would
// mark all of it ten times a second, on the core that a second thread needs. Only the command may change that, since
// the process is its own.
import { setFlagsFromString } from 'node:v8';

const MANY_BYTES = 2 ** 26;

let isRoomy = false;

export function makeHeapRoomy(bytesRead: number): void {
  if (isRoomy || bytesRead < MANY_BYTES || process.versions.bun) return;
  isRoomy = true;
  setFlagsFromString('--heap-growing-percent=600');
  // The compiled code that is saved at exit serves only a process with the same flags.
  process.prependOnceListener('exit', () => setFlagsFromString('--heap-growing-percent=0'));
}
