// Java's `hashCode`. It has no way to combine hashes, so these take one value.
import java from '#wasm/java';
import type { FullColumn } from '../../core/columns/column.js';
import { BAD_ARGUMENTS, NOT_IMPLEMENTED } from '../../core/error-kinds.js';
import { ClickHouseError } from '../../core/errors.js';
import type { DataType } from '../../core/types/data-type.js';
import { isBinary, isFixed } from '../../core/types/traits.js';
import { typeName } from '../../core/types/type-name.js';
import { rowsOf } from '../../kernels/chunks.js';
import { directHash, type HashOfValue, type HashOperation } from './hash-operation.js';
import { AS_INT32 } from './results.js';
import { isMachineNumber, type VariadicAlgorithm, variadicHash } from './variadic.js';

const ALL_BITS = -1;
const ALL_BUT_SIGN = 0x7fffffff;

function javaLoopFor(type: DataType): string | undefined {
  if (!isMachineNumber(type) || type.kind === 'float' || type.kind === 'ipv4') return undefined;
  if (type.signed) return 'hashSignedRows';
  const message = `Java has no unsigned types, so javaHash takes no ${typeName(type)}. Use toInt32() or toInt64().`;
  throw new ClickHouseError(NOT_IMPLEMENTED, message);
}

function checkEvenLengths(column: FullColumn): void {
  const rows = rowsOf(column);
  if ('width' in rows ? rows.width % 2 === 0 : rows.offsets.every((offset) => offset % 2 === 0)) return;
  const message = "javaHashUTF16LE takes an even number of bytes. Use convertCharset(text, 'utf-8', 'utf-16le').";
  throw new ClickHouseError(BAD_ARGUMENTS, message);
}

function hashCode(name: string, variant: Partial<VariadicAlgorithm>): HashOperation {
  function checkFold(): never {
    throw new ClickHouseError(NOT_IMPLEMENTED, `${name} takes one value: it cannot combine the hashes of several.`);
  }
  const operation = variadicHash(name, { compiled: java, result: AS_INT32, checkFold, ...variant });
  return {
    ...operation,
    bind(call) {
      // On numbers alone ClickHouse runs a function for NULL rows too, so there no NULL can hide a refusal.
      if (call.args.every(({ type }) => isFixed(type) && !isBinary(type))) {
        for (const { type } of call.args) variant.loopFor?.(type);
        if (call.args.length > 1) checkFold();
      }
      return operation.bind(call);
    },
  };
}

export const javaHashOperation = /* @__PURE__ */ hashCode('javaHash', { parameter: ALL_BITS, loopFor: javaLoopFor });
/** Java's `hashCode` of a signed integer or of bytes. For a string it equals Java's only on ASCII. */
export const javaHash: HashOfValue<number> = /* @__PURE__ */ directHash(javaHashOperation);

export const javaHashUTF16LEOperation = /* @__PURE__ */ hashCode('javaHashUTF16LE', {
  loop: 'hashUtf16Rows',
  checkValues: checkEvenLengths,
});
/** Java's `String.hashCode` of text that is given as UTF-16LE bytes. */
export const javaHashUTF16LE: HashOfValue<number> = /* @__PURE__ */ directHash(javaHashUTF16LEOperation);

export const hiveHashOperation = /* @__PURE__ */ hashCode('hiveHash', { parameter: ALL_BUT_SIGN });
/** `javaHash` of bytes without the sign bit, as Hive used before version 3. */
export const hiveHash: HashOfValue<number> = /* @__PURE__ */ directHash(hiveHashOperation);
