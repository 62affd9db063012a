import type { ExactInstance, ExactPacking } from '../verify/model.js';
import { at } from './input-error.js';
import { decodeInstance } from './instance.js';
import type { ReadOptions } from './instance.js';
import { parseDocuments } from './json.js';
import { decodePacking } from './packing.js';
import { readTwoBp } from './two-bp.js';

const withoutByteOrderMark = (text: string): string => text.replace(/^\uFEFF/, '');

function readEach<T>(text: string, decodeOne: (value: unknown) => T): T[] {
  return parseDocuments(withoutByteOrderMark(text)).map(({ value, line }) =>
    line === undefined ? decodeOne(value) : at(`line ${line}`, () => decodeOne(value)),
  );
}

/** The instances in a text, whose format is told from its content. */
export function readInstances(text: string, options: ReadOptions): ExactInstance[] {
  if (/^\s*\d/.test(text)) return readTwoBp(withoutByteOrderMark(text), options);
  return readEach(text, (value) => decodeInstance(value, options));
}

export function readPackings(text: string): ExactPacking[] {
  return readEach(text, decodePacking);
}
