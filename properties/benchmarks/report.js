/** Rows of equal shape, as a Markdown table. */
export function printTable(rows) {
  const names = Object.keys(rows[0]);
  const lines = [
    names,
    names.map(() => '---'),
    ...rows.map((row) => names.map((name) => row[name])),
  ];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}

export function tally(names) {
  const counts = new Map();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => `${name} ${count}`).join(', ');
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
