import type { ExactInstance, ExactItem, Extent } from '../verify/model.js';
import { decode, PositiveLength, wholeNumber } from './codec.js';
import { at, InputError } from './input-error.js';
import { misfit } from './instance.js';
import type { ReadOptions } from './instance.js';
import { LIMITS } from './limits.js';

interface Line {
  readonly number: number;
  readonly fields: readonly string[];
}

function readSize({ fields }: Line): Extent {
  if (/^[\d.+-]/.test(fields[2] ?? ''))
    throw new InputError('expected a height and a width, but there is a third number');
  return {
    height: decode(PositiveLength, fields[0], 'the height'),
    width: decode(PositiveLength, fields[1], 'the width'),
  };
}

/**
 * The format of the Berkey–Wang and Martello–Vigo instances. Each has a line for its class, its
 * number of items, its serial numbers and its bin, and then one for each item. Sizes give the height
 * first, and words after the numbers are labels.
 */
export function readTwoBp(text: string, options: ReadOptions): ExactInstance[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((content, i): Line => ({ number: i + 1, fields: content.trim().split(/\s+/) }))
    // DOS editors end a file with Ctrl-Z.
    .filter(({ fields }) => fields[0] !== '' && fields[0] !== '\x1a');
  let next = 0;
  const read = <T>(what: string, reader: (line: Line) => T): T => {
    const line = lines[next++];
    if (!line)
      throw new InputError(`line ${lines.at(-1)!.number}: the file ends here, before ${what}`);
    return at(`line ${line.number}`, () => reader(line));
  };
  const readAlone = (what: string, most?: number): number =>
    read(what, ({ fields }) => {
      if (/^\d/.test(fields[1] ?? ''))
        throw new InputError(
          `expected ${what} alone, but there are two numbers: is the count of items right?`,
        );
      return decode(wholeNumber(0, most), fields[0], what);
    });

  const instances: ExactInstance[] = [];
  while (next < lines.length) {
    readAlone('the problem class');
    const count = readAlone('the number of items', LIMITS.items);
    read('the serial numbers', ({ fields }) =>
      decode(wholeNumber(0), fields[0], 'the serial number'),
    );
    const ownBin = read('the size of the bin', readSize);
    const bin = options.bin ?? ownBin;
    const items = Array.from({ length: count }, (_, i) =>
      read(`item ${i + 1} of ${count}`, (line): ExactItem => {
        const size = readSize(line);
        const problem = misfit(size, bin, options);
        if (problem) throw new InputError(`the item ${problem}`);
        return { ...size, quantity: 1 };
      }),
    );
    instances.push({ bin, items });
  }
  return instances;
}
