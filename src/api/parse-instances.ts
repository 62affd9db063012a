import { decode, optional } from '../formats/codec.js';
import { encodeInstance, ExtentCodec } from '../formats/instance.js';
import type { Dimensions, Instance } from '../formats/instance.js';
import { readInstances } from '../formats/read.js';

export interface ParseOptions {
  /** Replaces the bin that the text names. A cut list needs it. */
  readonly bin?: Dimensions;
}

/**
 * Reads the instances in a text of any format that the command reads. Unlike `JSON.parse`, it loses no digit.
 *
 * @example
 * const [first] = parseInstances(await readFile('Class_01.2bp', 'utf8'));
 */
export function parseInstances(text: string, { bin }: ParseOptions = {}): Instance[] {
  return readInstances(text, { bin: decode(optional(ExtentCodec), bin, 'the bin') }).map(
    encodeInstance,
  );
}
