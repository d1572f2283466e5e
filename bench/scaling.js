// How the time of each text function grows from one value of 1 MB to one of 10 MB. Filters: families or functions.
// Ten values of 1 MB are timed too: they need as much new memory as the one of 10 MB, and so tell its cost from the function's.
import { column, compile } from 'tinyhouse/sql';
import { code, collectGarbage, figure, printTable } from './support/measure.js';
import { definitionsOf, typicalCalls } from './support/typical-calls.js';

const TEXT_FAMILIES = ['string', 'encoding', 'distance', 'search', 'split', 'replace', 'similarity'];
/** Their jobs take more than linear time, in ClickHouse too. */
const NOT_LINEAR = /base58|punycode|idna/i;
/** Below this many milliseconds, a function has not read the text, and its growth is only noise. */
const INSTANT = 0.5;
const TAKES_NO_TEXT = ['ILLEGAL_TYPE_OF_ARGUMENT', 'NUMBER_OF_ARGUMENTS_DOESNT_MATCH'];
const TURNS = 5;

/** Words, numbers, punctuation and some Cyrillic, never the same line twice. */
function textOf(size) {
  const lines = [];
  for (let length = 0, index = 0; length < size; index++) {
    lines.push(
      `Row ${index} of the table, a.k.a. строка ${(index * 7919).toString(36)}: see https://example.com/a/b?id=${index}\n`,
    );
    length += Buffer.byteLength(lines.at(-1));
  }
  return lines.join('');
}

/** In milliseconds. A short job and a long one would suffer unequally from other programs, by the wall clock. */
function processorTime(job) {
  collectGarbage();
  const start = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function leastProcessorTimes(jobs) {
  const turns = Array.from({ length: TURNS }, () => jobs.map(processorTime));
  return jobs.map((_, index) => Math.min(...turns.map((times) => times[index])));
}

function callsOnText(definition) {
  const calls = [...typicalCalls(definition)].filter(
    ({ column: sql }) => /\b[sw]\b/.test(sql) && !sql.startsWith('materialize'),
  );
  return calls.length > 0 ? calls : [{ call: `${definition.name}(x)`, column: 's' }];
}

function measure(definition, texts) {
  let refusal;
  for (const { call, column: source } of callsOnText(definition)) {
    try {
      const input = compile(source, { s: 'String', w: 'String' });
      const compiled = compile(call, { x: input.type });
      const jobs = texts.map((text) => input.batch({ s: text, w: text })).map((x) => () => compiled.batch({ x }));
      const [small, large, several] = leastProcessorTimes(jobs);
      return { name: definition.name, small, large, several };
    } catch (error) {
      if (!error.type) throw new Error(`${call} crashed.`, { cause: error });
      if (!TAKES_NO_TEXT.includes(error.type)) refusal ??= { name: definition.name, refusal: error.type };
    }
  }
  return refusal ?? { name: definition.name };
}

function printGrowth(results) {
  const rows = results
    .map(({ name, small, large, several }) => [code(name), small, large, large / small, several, large / several])
    .sort((a, b) => b.at(-1) - a.at(-1));
  const medianOf = (index) => figure(rows.map((row) => row[index]).sort((a, b) => a - b)[rows.length >> 1]);
  console.log(
    `At the median of ${rows.length} functions, 10 MB takes ${medianOf(3)} times as long as 1 MB, and ${medianOf(5)} times as long as ten values of 1 MB. Quadratic time would give 100 and 10.\n`,
  );
  printTable(['function', '1 MB, ms of processor', '10 MB', 'growth', 'ten of 1 MB', '10 MB over those'], rows);
}

export default function run(filters) {
  const [small, large] = [1e6, 10e6].map(textOf);
  const texts = [[small], [large], Array(10).fill(small)].map((values) => column('String', values));
  const results = [];
  for (const definition of definitionsOf(filters.length > 0 ? filters : TEXT_FAMILIES)) {
    if (!NOT_LINEAR.test(definition.name)) results.push(measure(definition, texts));
  }
  const timed = results.filter((result) => result.large >= INSTANT);
  if (timed.length > 0) printGrowth(timed);
  const instant = results.filter((result) => result.large < INSTANT).map(({ name }) => code(name));
  if (instant.length > 0) console.log(`Under ${INSTANT} ms at 10 MB: ${instant.join(', ')}.\n`);
  const refused = results.filter((result) => result.refusal).map(({ name, refusal }) => `${code(name)} (${refusal})`);
  if (refused.length > 0) console.log(`Refuse such a text: ${refused.join(', ')}.\n`);
}
