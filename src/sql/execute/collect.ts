import { checkBytes } from '../../core/budget.js';
import { defaultValue } from '../../core/columns/cells.js';
import { type Column, constantColumn } from '../../core/columns/column.js';
import { concatenate, slice } from '../../core/columns/reshape.js';
import { totalByteSize } from '../../core/columns/size.js';
import type { Block } from '../../core/table.js';
import type { DataType } from '../../core/types/data-type.js';

function joined(parts: readonly Column[], type: DataType, length: number): Column {
  const [first] = parts;
  if (!first) return slice(defaultValue(type), 0, 0);
  const isConstant = first.shape === 'constant' && parts.every((part) => 'value' in part && part.value === first.value);
  return isConstant ? constantColumn(first.value, length) : concatenate(parts);
}

/** Holds blocks in memory, within the query's limit. */
export class BlockBuffer {
  length = 0;
  readonly #types: readonly DataType[];
  readonly #blocks: Block[] = [];
  #bytes = 0;

  constructor(columns: readonly { readonly type: DataType }[]) {
    this.#types = columns.map(({ type }) => type);
  }

  add(block: Block): void {
    // Each row costs at least its place in the order, even where every column is constant.
    this.#bytes += totalByteSize(block.columns) + block.length * Uint32Array.BYTES_PER_ELEMENT;
    checkBytes(this.#bytes);
    this.#blocks.push(block);
    this.length += block.length;
  }

  toBlock(): Block {
    const partsAt = (index: number): Column[] => this.#blocks.map(({ columns }) => columns[index]);
    return {
      length: this.length,
      columns: this.#types.map((type, index) => joined(partsAt(index), type, this.length)),
    };
  }
}

export function collect(columns: readonly { readonly type: DataType }[], blocks: Iterable<Block>): Block {
  const buffer = new BlockBuffer(columns);
  for (const block of blocks) buffer.add(block);
  return buffer.toBlock();
}
