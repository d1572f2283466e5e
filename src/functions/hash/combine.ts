// How the hashes of any number of values take a value apart, and fold each part's hash into that of the parts before.
import {
  type ArrayColumn,
  allocateColumn,
  type FixedColumn,
  type FullColumn,
  type NullableColumn,
  rawBytes,
  rawWords,
} from '../../core/columns/column.js';
import { UINT32 } from '../../core/types/data-type.js';
import { rowsOf } from '../../kernels/chunks.js';
import { binaryForm } from './binary-form.js';
import { type Hasher, hashRows, type Keys } from './hasher.js';

export const INTEGER_LOOP = 'hashIntegerRows';
export const FOLD_LOOP = 'foldRows';

export interface Combiner {
  readonly hasher: Hasher;
  /** Hashes values that have no parts. */
  hashParts(column: FullColumn, keys?: Keys): FixedColumn;
  /** Throws if the function cannot combine hashes. */
  checkFold(): void;
}

// ClickHouse's two constants, as 32-bit words from the lowest. A narrower hash takes the first of them.
const HASH_OF_NOTHING = [0xfe22e41c, 0xe28dbde7, 0, 0];
const HASH_OF_NULL = [0x03d9a871, 0xc58ad2da, 0xcbea7a40, 0x5715f196];

export function repeatedHash({ hasher }: Combiner, hash: ArrayLike<number>, length: number): FixedColumn {
  const column = allocateColumn(hasher.result.type, length);
  const words = rawWords(column);
  const mask = column.type.width / 4 - 1;
  for (let index = 0; index < words.length; index++) words[index] = hash[index & mask];
  return column;
}

export function hashOfNothing(combiner: Combiner, length: number): FixedColumn {
  return repeatedHash(combiner, HASH_OF_NOTHING, length);
}

export function fold(
  combiner: Combiner,
  earlier: FixedColumn | undefined,
  next: FixedColumn,
  keys?: Keys,
): FixedColumn {
  if (!earlier) return next;
  combiner.checkFold();
  return hashRows(combiner.hasher, rowsOf(next), { loop: FOLD_LOOP, keys, initial: earlier });
}

/** First the length, which no key affects, and then the hash of each item by itself. */
function absorbArrays(combiner: Combiner, column: ArrayColumn, earlier?: FixedColumn, keys?: Keys): FixedColumn {
  const { offsets, items } = column;
  const hashes = items.length > 0 && absorb(combiner, items, undefined, keys?.ofItems?.(column) ?? keys);
  const lengths = allocateColumn(UINT32, column.length);
  for (let row = 0; row < column.length; row++) lengths.data[row] = offsets[row + 1] - offsets[row];
  const initial = fold(combiner, earlier, hashRows(combiner.hasher, rowsOf(lengths), { loop: INTEGER_LOOP }), keys);
  if (!hashes) return initial;
  combiner.checkFold();
  const runs = { bytes: rawBytes(hashes), offsets: offsets.map((offset) => offset * hashes.type.width) };
  return hashRows(combiner.hasher, runs, { loop: FOLD_LOOP, keys, initial });
}

function absorbNullables(combiner: Combiner, column: NullableColumn, earlier?: FixedColumn, keys?: Keys): FixedColumn {
  const { nulls, values, length } = column;
  const hashes = absorb(combiner, values, earlier, keys);
  if (!nulls.includes(1)) return hashes;
  const plain = repeatedHash(combiner, HASH_OF_NULL, length);
  const keyed = keys ? fold(combiner, plain, allocateColumn(plain.type, length), keys) : plain;
  const merged = fold(combiner, earlier, keyed, keys);
  const [target, source, size] = [rawWords(merged), rawWords(hashes), merged.type.width / 4];
  for (let row = 0; row < length; row++) {
    if (!nulls[row]) for (let word = row * size; word < (row + 1) * size; word++) target[word] = source[word];
  }
  return merged;
}

/** The hashes after one more argument. A tuple's items count as arguments, and a Map is an array of tuples. */
export function absorb(combiner: Combiner, column: FullColumn, earlier?: FixedColumn, keys?: Keys): FixedColumn {
  switch (column.shape) {
    case 'array':
      return absorbArrays(combiner, column, earlier, keys);
    case 'nullable':
      return absorbNullables(combiner, column, earlier, keys);
    case 'tuple': {
      let hashes = earlier;
      for (const item of column.items) hashes = absorb(combiner, item, hashes, keys);
      return hashes ?? hashOfNothing(combiner, column.length);
    }
    case 'variant':
    case 'state':
      return absorb(combiner, binaryForm(column), earlier, keys);
    default:
      if (column.type.kind === 'nothing') return allocateColumn(combiner.hasher.result.type, column.length);
      return fold(combiner, earlier, combiner.hashParts(column, keys), keys);
  }
}
