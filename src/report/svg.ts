import type { Panel, Shape } from './scene.js';

const SIDE = 220;
const MARGIN = 36;
const MOST_BINS = 12;
/** From Okabe and Ito's palette, which is safe for colour blindness. */
const COLOURS = { plain: '#56B4E9', marked: '#D55E00' };

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
/** A wild coordinate is drawn just past the bin, where it can still be seen. */
const within = (share: number): number => Math.min(1.14, Math.max(-0.14, share));

function drawShape(
  { label, isMarked, ...shape }: Shape,
  binWidth: number,
  binHeight: number,
): string {
  const span = (from: number, length: number, side: number): [number, number] => [
    within(from) * side,
    Math.max(1, (within(from + length) - within(from)) * side),
  ];
  const [[x, width], [y, height]] = [
    span(shape.x, shape.width, binWidth),
    span(shape.y, shape.height, binHeight),
  ];
  const at = (value: number): string => value.toFixed(1);
  const paint = isMarked
    ? `fill="${COLOURS.marked}" stroke-width="2"`
    : `fill="${COLOURS.plain}" stroke-width="0.6"`;
  const text =
    width > 7 * label.length && height > 11
      ? `<text x="${at(x + width / 2)}" y="${at(y + height / 2 + 4)}" text-anchor="middle">${escaped(label)}</text>`
      : '';
  return `<rect x="${at(x)}" y="${at(y)}" width="${at(width)}" height="${at(height)}" ${paint} fill-opacity="0.6" stroke="#000"><title>item ${escaped(label)}</title></rect>${text}`;
}

/** The panels side by side. Bins are to scale, unless one side is over eight times the other. */
export function drawPanels(caption: string, panels: readonly Panel[]): string {
  const aspect = Math.min(8, Math.max(1 / 8, panels[0]!.aspect));
  const [width, height] = aspect > 1 ? [SIDE / aspect, SIDE] : [SIDE, SIDE * aspect];
  const parts: string[] = [];
  let left = MARGIN;
  for (const { title, bins } of panels) {
    const start = left;
    parts.push(
      `<text x="${left}" y="52" font-weight="bold">${escaped(title)}${bins.length > MOST_BINS ? `, the first ${MOST_BINS}` : ''}</text>`,
    );
    for (const shapes of bins.slice(0, MOST_BINS)) {
      const frame = `<rect width="${width.toFixed(1)}" height="${height.toFixed(1)}" fill="#f4f4f4" stroke="#000"/>`;
      parts.push(
        `<g transform="translate(${left} ${56 + MARGIN})">${frame}${shapes.map((shape) => drawShape(shape, width, height)).join('')}</g>`,
      );
      left += Math.ceil(width) + MARGIN;
    }
    left = Math.max(left, start + 8 * title.length) + MARGIN;
  }
  const size = {
    width: Math.max(left - MARGIN, 2 * MARGIN + 7 * caption.length),
    height: Math.ceil(56 + height + 2 * MARGIN),
  };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size.width} ${size.height}" width="${size.width}" height="${size.height}" font-family="sans-serif" font-size="12" role="img">`,
    `<title>${escaped(caption)}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${MARGIN}" y="24">${escaped(caption)}</text>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}
