import { claim } from '../../claims/claim.js';

export const theorem1 = claim({
  id: 'theorem-1',
  place: 'Section 2, Theorem 1',
  statement: "Items that meet Steinberg's condition for a box can be packed in it.",
  symbols: {
    u: 'the width of the box',
    v: 'the height of the box',
    S: 'the area of the items',
    wMax: 'their greatest width',
    hMax: 'their greatest height',
  },
  requires: {
    width: 'wMax <= u',
    height: 'hMax <= v',
    area: '2*S <= u*v - pos(2*wMax - u)*pos(2*hMax - v)',
  },
});
