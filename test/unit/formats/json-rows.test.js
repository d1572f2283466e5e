// A kernel finds the values of usual rows, and hands the rest over. Both must read what `JSON.parse` reads.
import { expect, test } from 'vitest';
import { query } from '../../../src/node/index.js';
import { scratchFolder } from '../../support/files.js';
import { Random } from '../../support/random.js';

const { save } = scratchFolder();
const LONG_KEY = 'a key of more than sixteen bytes';
const STRUCTURE = `n Nullable(Int32), s String, a Array(UInt8), \`${LONG_KEY}\` Float64`;
const read = (columns, text) =>
  query(`SELECT ${columns} FROM file('${save(text)}', JSONEachRow, '${STRUCTURE}')`).rows();

const MEMBERS = [
  ['n', ['1', '-5', 'null']],
  ['s', ['""', '"a\\"b\\\\"', '"\\u00e9\\/}"', '"a string that is longer than a block"']],
  ['a', ['[]', '[ 1 , 2 ]']],
  [LONG_KEY, ['1.5e+3', '-0.25']],
  ['other', ['{}', '[[], {"q": "]"}]', 'false']],
];

function rowOf(random) {
  const blank = () => random.pick(['', '', ' ', '\t', '\r\n']);
  const members = MEMBERS.filter(() => random.chance(0.8)).map(
    ([key, values]) => `${blank()}"${key}"${blank()}:${blank()}${random.pick(values)}${blank()}`,
  );
  return `{${random.chance(0.3) ? members.reverse() : members}}`;
}

test.each([
  ['usual rows', []],
  ['a key with an escape', ['{"\\u006e": 3}']],
  ['deep nesting', [`{"other": ${'['.repeat(50)}${']'.repeat(50)}, "n": 4}`]],
])('reads %s', (_, unusual) => {
  const random = new Random(1);
  const some = () => Array.from({ length: 300 }, () => rowOf(random));
  const rows = [...some(), ...unusual, ...some()];
  const expected = rows.map((row) => ({ n: null, s: '', a: [], [LONG_KEY]: 0, ...JSON.parse(row), other: undefined }));
  expect(read('*', rows.join('\n'))).toEqual(expected);
  expect(read('s', rows.join(',\n'))).toEqual(expected.map(({ s }) => ({ s })));
});

test.each([
  '{"n": 1, "n": 2}',
  '{"n": 1,}',
  '{"n" 1}',
  '{"other": [1 2]}',
  '{"other": {1: 2}}',
  '{"n": "x"}',
  '{"s": "a}',
])('names the line of %s', (row) => {
  expect(() => read('n', `{"n": 0}\n${row}`)).toThrow('line 2');
});
