import { at, InputError } from './input-error.js';

export type Fields = readonly string[];

/** The lines of a format of numbers and white space, read in turn. An error gets its line's number. */
export class NumberedLines {
  private readonly lines: { number: number; fields: Fields }[];
  private next = 0;

  constructor(text: string) {
    this.lines = text
      .split(/\r\n?|\n/)
      .map((content, i) => ({ number: i + 1, fields: content.trim().split(/\s+/) }))
      // DOS editors end a file with Ctrl-Z.
      .filter(({ fields }) => fields[0] !== '' && fields[0] !== '\x1a');
  }

  get isDone(): boolean {
    return this.next === this.lines.length;
  }

  /** How many numbers the line at this index starts with. */
  numbersOn(index: number): number {
    const fields = this.lines[index]?.fields ?? [];
    return [...fields, ''].findIndex((field) => !/^[\d.+-]/.test(field));
  }

  read<T>(what: string, reader: (fields: Fields) => T): T {
    const line = this.lines[this.next++];
    if (!line)
      throw new InputError(`line ${this.lines.at(-1)!.number}: the file ends here, before ${what}`);
    return at(`line ${line.number}`, () => reader(line.fields));
  }
}
