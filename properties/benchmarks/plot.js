const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7'];
const [LEFT, TOP, WIDTH, HEIGHT, GAP] = [60, 30, 160, 200, 40];
const SECONDS = [0.01, 0.1, 1, 10, 100];

const text = (x, y, anchor, words, fill = '#222') =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${fill}">${words}</text>`;
const line = (points, style) =>
  `<polyline points="${points.map((point) => point.map(Math.round)).join(' ')}" fill="none" ${style}/>`;

/** A panel for each task, with a line for each shape. Both axes are logarithmic. */
export function plotAgainstSize(sizes, series) {
  const [tasks, shapes] = ['task', 'shape'].map((key) => [
    ...new Set(series.map((one) => one[key])),
  ]);
  const y = (seconds) =>
    TOP + HEIGHT * (1 - Math.log10(seconds / SECONDS[0]) / (SECONDS.length - 1));
  const panels = tasks.flatMap((task, panel) => {
    const x = (i) => LEFT + panel * (WIDTH + GAP) + (WIDTH * i) / (sizes.length - 1);
    return [
      text(x(1), TOP - 12, 'middle', task),
      ...SECONDS.map((seconds) =>
        line(
          [
            [x(0), y(seconds)],
            [x(2), y(seconds)],
          ],
          'stroke="#ddd"',
        ),
      ),
      ...sizes.map((size, i) =>
        text(x(i), TOP + HEIGHT + 18, 'middle', `10${'⁰¹²³⁴⁵⁶'[Math.log10(size)]}`),
      ),
      line(
        sizes.map((size, i) => [x(i), y(size / 1e6)]),
        'stroke="#666" stroke-dasharray="4"',
      ),
      ...series
        .filter((one) => one.task === task)
        .map(({ shape, runs }) =>
          line(
            runs.map(({ seconds }, i) => [x(i), y(seconds)]),
            `stroke="${COLOURS[shapes.indexOf(shape)]}" stroke-width="2"`,
          ),
        ),
    ];
  });
  const legend = [...shapes, 'dashed: linear in the items'].map((shape, i) =>
    text(LEFT + 110 * i, TOP + HEIGHT + 46, 'start', shape, COLOURS[i] ?? '#666'),
  );
  const axis = SECONDS.map((seconds) => text(LEFT - 8, y(seconds) + 4, 'end', `${seconds} s`));
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LEFT + tasks.length * (WIDTH + GAP)} ${TOP + HEIGHT + 60}" font-family="sans-serif" font-size="13">
<title>Seconds against the number of items</title>
<rect width="100%" height="100%" fill="white"/>
${[...panels, ...axis, ...legend].join('\n')}
</svg>
`;
}
