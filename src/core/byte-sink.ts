import { checkBytes, maxBytes } from './budget.js';
import { copyBytes, encodeTextInto } from './bytes.js';

/** Between these sizes, copying words through a DataView beats both a loop over bytes and `set`. */
const MIN_WORD_COPY = 8;
const MAX_WORD_COPY = 200;
/** Making a DataView pays only between buffers that hold many rows. */
const MANY_ROWS_SIZE = 8192;
const MAX_SOURCES = 4;

const dataViewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Copies eight bytes or more; the last eight overlap those before. */
function copyWords(from: DataView, start: number, end: number, to: DataView, at: number): void {
  const shift = at - start;
  for (let index = start; index < end - 8; index += 8) {
    to.setInt32(index + shift, from.getInt32(index, true), true);
    to.setInt32(index + shift + 4, from.getInt32(index + 4, true), true);
  }
  to.setInt32(end + shift - 8, from.getInt32(end - 8, true), true);
  to.setInt32(end + shift - 4, from.getInt32(end - 4, true), true);
}

/** A growing buffer. A hot loop calls `reserve` once, writes into what it returns, and then sets `length`. */
export class ByteSink {
  bytes: Uint8Array;
  length = 0;
  private view: DataView | undefined;
  /** The first few large buffers that were copied from. */
  private sources: { readonly bytes: Uint8Array; readonly view: DataView }[] | undefined;

  constructor(capacity = 64) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Makes room for `extra` more bytes and returns the buffer. What lies past `length` may be any bytes. */
  reserve(extra: number): Uint8Array {
    const needed = this.length + extra;
    if (needed > this.bytes.length) {
      checkBytes(needed);
      const grown = new Uint8Array(Math.min(Math.max(needed, this.bytes.length * 2), maxBytes()));
      grown.set(this.written());
      this.bytes = grown;
      this.view = undefined;
    }
    return this.bytes;
  }

  writeByte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  write(bytes: Uint8Array, start = 0, end = bytes.length): void {
    const size = end - start;
    const target = this.reserve(size);
    const source = size >= MIN_WORD_COPY && size <= MAX_WORD_COPY ? this.viewOfSource(bytes) : undefined;
    if (source) {
      this.view ??= dataViewOf(target);
      copyWords(source, start, end, this.view, this.length);
    } else copyBytes(bytes, start, end, target, this.length);
    this.length += size;
  }

  /** Quicker than `write` into a new buffer, which would first be filled with zeros. */
  replaceWith(bytes: Uint8Array): void {
    checkBytes(bytes.length);
    this.bytes = new Uint8Array(bytes);
    this.length = bytes.length;
    this.view = undefined;
  }

  private viewOfSource(bytes: Uint8Array): DataView | undefined {
    if (bytes.length <= MANY_ROWS_SIZE || this.bytes.length <= MANY_ROWS_SIZE) return undefined;
    this.sources ??= [];
    for (let index = 0; index < this.sources.length; index++) {
      if (this.sources[index].bytes === bytes) return this.sources[index].view;
    }
    if (this.sources.length < MAX_SOURCES) this.sources.push({ bytes, view: dataViewOf(bytes) });
    return undefined;
  }

  /** Empties it for another use. */
  clear(): void {
    this.length = 0;
    this.sources = undefined;
  }

  writeText(text: string): void {
    this.length = encodeTextInto(text, this.reserve(text.length * 3), this.length);
  }

  /** A view of all that has been written. */
  written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

/** Many strings, end to end: write one's bytes, then call `endString`. */
export class StringSink extends ByteSink {
  offsets: Uint32Array;
  count = 0;

  constructor(expectedCount = 8, capacity?: number) {
    super(capacity);
    this.offsets = new Uint32Array(expectedCount + 1);
  }

  endString(): void {
    if (++this.count === this.offsets.length) {
      checkBytes(this.offsets.byteLength * 2);
      const grown = new Uint32Array(this.offsets.length * 2);
      grown.set(this.offsets);
      this.offsets = grown;
    }
    this.offsets[this.count] = this.length;
  }

  override clear(): void {
    super.clear();
    this.count = 0;
  }

  addString(bytes: Uint8Array, start?: number, end?: number): void {
    this.write(bytes, start, end);
    this.endString();
  }
}
