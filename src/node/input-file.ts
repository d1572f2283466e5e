import { closeSync, fstatSync, statSync } from 'node:fs';
import { checkBytes } from '../core/budget.js';
import { BAD_ARGUMENTS, CANNOT_OPEN_FILE } from '../core/error-kinds.js';
import { ClickHouseError } from '../core/errors.js';
import { decompressed } from './decompress.js';
import { attempt, openForReading, readChunks, readInto } from './io.js';

export const STANDARD_INPUT = '-';

/** A file, a pipe or standard input. */
export class InputFile {
  readonly path: string;
  readonly name: string;
  /** Known only for a regular file. */
  readonly size: number | undefined;
  /** Whether it can be read again, and at any position. */
  readonly isSeekable: boolean;
  readonly onRead: (count: number) => void;

  constructor(path: string, onRead: (count: number) => void) {
    this.path = path;
    this.name = path === STANDARD_INPUT ? 'Standard input' : path;
    this.onRead = onRead;
    if (path.includes('\0')) throw new ClickHouseError(BAD_ARGUMENTS, 'A path cannot hold a zero byte.');
    const stats = attempt(`open ${path}`, CANNOT_OPEN_FILE, () =>
      path === STANDARD_INPUT ? fstatSync(0) : statSync(path),
    );
    if (stats.isDirectory())
      throw new ClickHouseError(
        CANNOT_OPEN_FILE,
        `${this.name} is a folder. To read its files, use a pattern such as ${path}/*.csv.`,
      );
    this.size = stats.isFile() ? stats.size : undefined;
    this.isSeekable = stats.isFile() && path !== STANDARD_INPUT;
  }

  *#stored(): Generator<Uint8Array> {
    // Setting up the stream makes a pipe non-blocking. Ctrl-C can interrupt a wait between reads, but not a blocked read.
    if (this.path === STANDARD_INPUT && this.size === undefined) process.stdin.pause();
    const descriptor = this.path === STANDARD_INPUT ? 0 : openForReading(this.path);
    try {
      for (const chunk of readChunks(descriptor, this.name)) {
        this.onRead(chunk.length);
        yield chunk;
      }
    } finally {
      if (descriptor !== 0) closeSync(descriptor);
    }
  }

  /** Its content, decompressed. */
  chunks(): Generator<Uint8Array> {
    return decompressed(this.#stored(), this.name);
  }

  #stretch(start: number, end: number): Uint8Array {
    checkBytes(end - start);
    const descriptor = openForReading(this.path);
    try {
      return readInto(new Uint8Array(end - start), descriptor, this.name, start);
    } finally {
      closeSync(descriptor);
    }
  }

  /** Some of its bytes as they are stored. */
  read(start: number, end: number): Uint8Array {
    this.onRead(end - start);
    return this.#stretch(start, end);
  }

  /** Its first bytes as they are stored, which do not count as progress. */
  head(size: number): Uint8Array {
    return this.#stretch(0, size);
  }
}
