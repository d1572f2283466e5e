// Feeds a column to a kernel a cache-sized chunk at a time, with the loop over rows inside WebAssembly.

import { checkTime, maxBytes } from '../core/budget.js';
import { ByteSink } from '../core/byte-sink.js';
import { evenOffsets } from '../core/columns/arrays.js';
import { type FullColumn, rawBytes, type StringColumn, stringColumn } from '../core/columns/column.js';
import type { Kernel, KernelInstance } from './kernel.js';

/** A String column, or values of one `width` laid end to end. */
export type ByteRows =
  | { readonly bytes: Uint8Array; readonly offsets: Uint32Array }
  | { readonly bytes: Uint8Array; readonly width: number };

/** Whole rows in a kernel's memory. Row `i` is from address `base + offsets[i]` up to `base + offsets[i + 1]`. */
export interface Chunk<Exports> {
  readonly instance: KernelInstance<Exports>;
  readonly firstRow: number;
  readonly count: number;
  /** May be negative: addresses wrap at 32 bits. */
  readonly base: number;
  /** The address of `count + 1` 32-bit offsets. */
  readonly offsets: number;
  /** The address of the first row, and the size of all. The 64 bytes after them may be read, and hold anything. */
  readonly start: number;
  readonly size: number;
  /** The address of the room that was asked for, on a cache line. */
  readonly output: number;
}

/** Small enough to stay in a core's own cache, large enough that the calls around each chunk cost nothing. */
export const CHUNK_BYTES = 2 ** 18;
export const CHUNK_ROWS = 4096;

const toCacheLine = (size: number): number => Math.ceil(size / 64) * 64;

/** As many rows as fit in a chunk, and at least one. */
function countRows(offsets: Uint32Array, firstRow: number, rowsLeft: number): number {
  const limit = offsets[firstRow] + CHUNK_BYTES;
  let low = 1;
  for (let high = Math.min(rowsLeft, CHUNK_ROWS); low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (offsets[firstRow + middle] <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The bytes of a String column, or the raw bytes of any fixed one. */
export function rowsOf(column: FullColumn): ByteRows {
  return column.shape === 'fixed' ? { bytes: rawBytes(column), width: column.type.width } : (column as StringColumn);
}

export const countOf = (rows: ByteRows): number =>
  'width' in rows ? rows.bytes.length / rows.width : rows.offsets.length - 1;

const offsetsByWidth: Uint32Array[] = [];

/** The offsets of a whole chunk of values of one width. Those of the narrow, usual widths are kept. */
function chunkOffsets(width: number): Uint32Array {
  const offsets = offsetsByWidth[width] ?? evenOffsets(width, Math.min(CHUNK_ROWS, Math.ceil(CHUNK_BYTES / width)));
  if (width <= 64) offsetsByWidth[width] = offsets;
  return offsets;
}

/** Copies each chunk into the kernel, with `outputRoom(size, count)` bytes to spare, and visits it. */
export function forEachChunk<Exports>(
  kernel: Kernel<Exports>,
  rows: ByteRows,
  outputRoom: (size: number, count: number) => number,
  visit: (chunk: Chunk<Exports>) => void,
): void {
  const isEven = 'width' in rows;
  const rowCount = countOf(rows);
  const source = isEven ? chunkOffsets(rows.width) : rows.offsets;
  for (let firstRow = 0; firstRow < rowCount; ) {
    checkTime();
    const rowsLeft = rowCount - firstRow;
    const first = isEven ? 0 : firstRow;
    const count = isEven ? Math.min(rowsLeft, source.length - 1) : countRows(source, first, rowsLeft);
    const from = isEven ? firstRow * rows.width : source[first];
    const size = source[first + count] - source[first];
    // Copying is quicker between addresses that are aligned alike.
    const offsetsRoom = toCacheLine(4 * count + 4) + ((rows.bytes.byteOffset + from) & 15);
    const inputRoom = toCacheLine(offsetsRoom + size + 64);
    const instance = kernel(inputRoom + outputRoom(size, count));
    const { heap } = instance;
    const start = heap + offsetsRoom;
    instance.words.set(source.subarray(first, first + count + 1), heap / 4);
    instance.bytes.set(rows.bytes.subarray(from, from + size), start);
    visit({
      instance,
      firstRow,
      count,
      base: start - source[first],
      offsets: heap,
      start,
      size,
      output: heap + inputRoom,
    });
    firstRow += count;
  }
}

/** Fills `results` with `width` bytes for each row, which `run` writes at `chunk.output`. */
export function mapToFixed<Exports>(
  kernel: Kernel<Exports>,
  rows: ByteRows,
  results: Uint8Array,
  width: number,
  run: (chunk: Chunk<Exports>) => void,
): void {
  forEachChunk(
    kernel,
    rows,
    (_, count) => count * width,
    (chunk) => {
      run(chunk);
      const { instance, output, count, firstRow } = chunk;
      results.set(instance.bytes.subarray(output, output + count * width), firstRow * width);
    },
  );
}

/** Guesses the size of all results from those so far, since growing the buffer costs as much as most kernels. */
function expectedSize(written: number, read: number, inputSize: number): number {
  const guess = read < inputSize ? Math.ceil(((1.1 * written) / (read || 1)) * inputSize) : written;
  return Math.max(written, Math.min(guess, 4 * inputSize, maxBytes()));
}

/**
 * Builds a String column. `run` writes a chunk's results end to end at `chunk.output`, in at most
 * `maxSize(size, count)` bytes plus 64 of slack. At `ends` it stores, for each row, the 32-bit sum of `written` and the
 * size of the chunk's results so far.
 */
export function mapToStrings<Exports>(
  kernel: Kernel<Exports>,
  rows: ByteRows,
  maxSize: (size: number, count: number) => number,
  run: (chunk: Chunk<Exports>, ends: number, written: number) => void,
): StringColumn {
  const offsets = new Uint32Array(countOf(rows) + 1);
  const results = new ByteSink(0);
  const bytesRoom = (size: number, count: number): number => toCacheLine(maxSize(size, count) + 64);
  let read = 0;
  forEachChunk(
    kernel,
    rows,
    (size, count) => bytesRoom(size, count) + 4 * count,
    (chunk) => {
      const { instance, output, size, count, firstRow } = chunk;
      const ends = output + bytesRoom(size, count);
      run(chunk, ends, results.length);
      offsets.set(instance.words.subarray(ends / 4, ends / 4 + count), firstRow + 1);
      const total = offsets[firstRow + count];
      read += size;
      const made = instance.bytes.subarray(output, output + total - results.length);
      if (count === offsets.length - 1) results.replaceWith(made);
      else {
        if (total > results.bytes.length)
          results.reserve(expectedSize(total, read, rows.bytes.length) - results.length);
        results.write(made);
      }
    },
  );
  return stringColumn(offsets, results.written());
}
