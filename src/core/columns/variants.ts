import type { VariantType } from '../types/data-type.js';
import { defaultValue } from './cells.js';
import { constantColumn, type FullColumn, NULL_TAG, type VariantColumn, variantColumn } from './column.js';
import { materialize } from './reshape.js';

type Alternatives = Pick<VariantColumn, 'tags' | 'members'>;

/** Any other column is a Variant of one member. */
export function asVariant(column: FullColumn): Alternatives {
  if (column.shape === 'variant') return column;
  if (column.shape !== 'nullable') return { tags: new Uint8Array(column.length), members: [column] };
  return { tags: column.nulls.map((isNull) => (isNull ? NULL_TAG : 0)), members: [column.values] };
}

/** The same rows in a Variant with more members, where `newTags` has the place of each old one. */
export function retagged(
  { tags, members }: Alternatives,
  type: VariantType,
  newTags: readonly number[],
): VariantColumn {
  return variantColumn(
    type,
    tags.map((tag) => newTags[tag] ?? NULL_TAG),
    type.members.map(
      (member, tag) => members[newTags.indexOf(tag)] ?? materialize(constantColumn(defaultValue(member), tags.length)),
    ),
  );
}
