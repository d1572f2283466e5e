import { checkTime } from '../../core/budget.js';
import { type Comparator, comparator, inTurn } from '../../core/columns/compare.js';
import { take } from '../../core/columns/reshape.js';
import type { Block } from '../../core/table.js';
import { piecesOf } from '../../core/table.js';
import type { Node } from '../resolve/nodes.js';
import { BlockBuffer } from './collect.js';
import { evaluateAll } from './evaluate.js';
import { Frame, rowRange } from './frame.js';

export interface SortKey {
  readonly node: Node;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

const COMPARISONS_PER_TIME_CHECK = 65_536;
/** Under a LIMIT, the rows held are sorted and cut back once there are this many more than twice the limit. */
const SPARE_ROWS = 65_536;

/** The first `count` rows in order. The block's first columns are the keys. */
function sorted({ length, columns }: Block, keys: readonly SortKey[], count: number): Block {
  const compare = inTurn(
    keys.map(({ descending, nullsFirst }, index): Comparator => {
      const ascending = comparator(columns[index], columns[index], descending === nullsFirst ? 1 : -1);
      return descending ? (left, right) => ascending(right, left) : ascending;
    }),
  );
  let comparisons = 0;
  const order = rowRange(0, length).sort((left, right) => {
    if (++comparisons % COMPARISONS_PER_TIME_CHECK === 0) checkTime();
    return compare(left, right) || left - right;
  });
  const rows = order.subarray(0, Math.min(count, length));
  return { length: rows.length, columns: columns.map((column) => take(column, rows)) };
}

/** ORDER BY. The frames that come out know only the keys and the `carried` nodes, and hold at most `count` rows. */
export function* sort(
  frames: Iterable<Frame>,
  keys: readonly SortKey[],
  carried: readonly Node[],
  count: number,
  blockSize: number,
): Iterable<Frame> {
  const keyNodes = keys.map(({ node }) => node);
  const nodes = [...keyNodes, ...carried.filter((node) => !keyNodes.includes(node))];
  let buffer = new BlockBuffer(nodes);
  for (const frame of frames) {
    buffer.add({ length: frame.length, columns: evaluateAll(nodes, frame) });
    if (buffer.length > count * 2 + SPARE_ROWS) {
      const best = sorted(buffer.toBlock(), keys, count);
      buffer = new BlockBuffer(nodes);
      buffer.add(best);
    }
  }
  for (const { length, columns } of piecesOf(sorted(buffer.toBlock(), keys, count), blockSize)) {
    yield new Frame(length).with(nodes, columns);
  }
}
