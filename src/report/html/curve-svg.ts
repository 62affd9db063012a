import { valueOf } from '../../claims/proof.js';
import { approximateRatio } from '../../exact/integers.js';
import type { Bin } from '../../geometry/bin.js';
import { transposeItem, widestFirst } from '../../geometry/item.js';
import type { Items } from '../../geometry/item.js';
import { stackUp } from '../../geometry/layout.js';
import { oneBin } from '../../paper/one-bin/hypothesis.js';
import { CLASS_COLOURS, drawFrame } from '../bins-svg.js';
import { PALETTE, rounded, svgElement } from '../markup.js';

const SIDE = 240;

function plot(bin: Bin, items: Items, colour: string): string {
  const { num, den } = valueOf(oneBin, 'eps');
  const eps = approximateRatio(num, den);
  const at = (x: number, y: number): string =>
    `${rounded(SIDE * x)},${rounded(SIDE * (1 - Math.min(1, y)))}`;
  const steps = stackUp(widestFirst(items.filter(bin.isWide))).map(({ item, y }) => {
    const left = 1 - approximateRatio(item.width, bin.width);
    const [bottom, top] = [
      approximateRatio(y, bin.height),
      approximateRatio(y + item.height, bin.height),
    ];
    return `M${at(1, bottom)} ${at(left, bottom)} ${at(left, top)} ${at(1, top)}z`;
  });
  const curve = Array.from({ length: 33 }, (_, i) => eps + ((0.5 - eps) * i) / 32).map((x) =>
    at(x, (x - eps) / (1 + 2 * x)),
  );
  return `${drawFrame(SIDE, SIDE)}<path d="${steps.join('')}" fill="${colour}" fill-opacity=".7" stroke="#000" stroke-width=".3"/>
<path d="M${at(0.5, 0)} ${at(0.5, 1)}" stroke="#555" stroke-dasharray="3 3"/><text x="${SIDE / 2}" y="${SIDE + 15}" text-anchor="middle">δ = 1/2</text>
<polyline points="${curve.join(' ')}" fill="none" stroke="${PALETTE.blue}" stroke-width="2.5"/><text x="${SIDE / 2 + 5}" y="${0.76 * SIDE}" font-weight="bold">f</text>`;
}

/** The wide stack, and the high one transposed, each against the curve f. */
export function drawStacksAndCurve(bin: Bin, items: Items): string {
  const plots = [
    ['The wide items', plot(bin, items, CLASS_COLOURS.wide)],
    [
      'The high items, transposed',
      plot(bin.transposed(), items.map(transposeItem), CLASS_COLOURS.high),
    ],
  ];
  const parts = plots.map(
    ([caption, drawn], i) =>
      `<g transform="translate(${12 + i * (SIDE + 16)} 28)"><text y="-8">${caption!}</text>${drawn!}</g>`,
  );
  return svgElement('The stacks against the curve f', 2 * SIDE + 40, SIDE + 52, parts);
}
