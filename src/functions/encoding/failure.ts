// Each decoder comes as a function that throws and as a `try…` one that gives an empty string.
import type { ByteSink } from '../../core/byte-sink.js';
import { decodeText, type Span } from '../../core/bytes.js';
import { type ErrorKind, INCORRECT_DATA } from '../../core/error-kinds.js';
import { ClickHouseError, quoted } from '../../core/errors.js';

/** Gives false, with `out.length` as it was, for input that is not valid. */
export type Decoder = (out: ByteSink, text: Span) => boolean;

/** More than a message shows. */
const QUOTED_BYTES = 400;

export function notEncoded({ bytes, start, end }: Span, encoding: string, kind: ErrorKind = INCORRECT_DATA): Error {
  const text = decodeText(bytes.subarray(start, Math.min(end, start + QUOTED_BYTES)));
  return new ClickHouseError(kind, `${quoted(text)} is not valid ${encoding}.`);
}

export function refusing(encoding: string): (text: Span) => never {
  return (text) => {
    throw notEncoded(text, encoding);
  };
}

export function orThrow(decode: Decoder, encoding: string, kind?: ErrorKind): (out: ByteSink, text: Span) => void {
  return (out, text) => {
    if (!decode(out, text)) throw notEncoded(text, encoding, kind);
  };
}
