interface CommonExports {
  readonly memory: WebAssembly.Memory;
  heapStart(): number;
}

/** A running WebAssembly module. Views stay valid until its `Kernel` is asked for more room. */
export interface KernelInstance<Exports> {
  readonly exports: Exports;
  /** The address at which the caller's room starts. */
  readonly heap: number;
  /** The whole memory, indexed by address. */
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The whole memory, indexed by a quarter of the address. */
  readonly words: Uint32Array;
  /** The memory from `heap` on. */
  readonly input: Uint8Array;
  readonly room: number;
}

/** Gives an instance with at least `room` bytes from `heap` on. What an earlier call left there may be gone. */
export type Kernel<Exports> = (room: number) => KernelInstance<Exports>;

const PAGE_SIZE = 65_536;
/** Lets a kernel read or write a whole SIMD block past the end of its data. */
const PADDING = 128;
/** WebAssembly memory cannot shrink, so an instance that grew past this is replaced once a far smaller job comes. */
const MAX_KEPT_ROOM = 16 * 2 ** 20;
const FAR_SMALLER = 64;

function toModule(compiled: string | WebAssembly.Module): WebAssembly.Module {
  if (typeof compiled !== 'string') return compiled;
  return new WebAssembly.Module(Uint8Array.from(compiled.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)));
}

/** Wraps the default export of `#wasm/NAME`. Nothing is compiled before the first use. */
export function loadKernel<Exports>(compiled: string | WebAssembly.Module): Kernel<Exports> {
  let module: WebAssembly.Module | undefined;
  let current: KernelInstance<Exports & CommonExports> | undefined;

  function resize(room: number): KernelInstance<Exports> {
    module ??= toModule(compiled);
    const exports =
      current && current.room <= MAX_KEPT_ROOM
        ? current.exports
        : (new WebAssembly.Instance(module).exports as unknown as Exports & CommonExports);
    const { memory } = exports;
    const heap = exports.heapStart();
    memory.grow(Math.max(0, Math.ceil((heap + room + PADDING - memory.buffer.byteLength) / PAGE_SIZE)));
    const { buffer } = memory;
    const bytes = new Uint8Array(buffer);
    const views = { bytes, view: new DataView(buffer), words: new Uint32Array(buffer), input: bytes.subarray(heap) };
    current = { exports, heap, ...views, room: bytes.length - heap - PADDING };
    return current;
  }

  return (room) =>
    current && room <= current.room && (current.room <= MAX_KEPT_ROOM || room > current.room / FAR_SMALLER)
      ? current
      : resize(room);
}
