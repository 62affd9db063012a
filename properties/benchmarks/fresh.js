// New instances of the ten classic classes, drawn as Berkey and Wang (1987) and Martello and Vigo (1998) describe.
import { Random } from '#dist/search/random.js';

/** Classes 1 to 6: the greatest side of an item, and the bin's. */
const UNIFORM = [
  [10, 10],
  [10, 30],
  [35, 40],
  [35, 100],
  [100, 100],
  [100, 300],
];
/** The ranges of width and height in a bin of 100. Each of classes 7 to 10 has 70% of one, and 10% of each other. */
const [LONG, UPPER, LOWER] = [
  [200 / 3, 100],
  [50, 100],
  [1, 50],
];
const TYPES = [
  [LONG, LOWER],
  [LOWER, LONG],
  [UPPER, UPPER],
  [LOWER, LOWER],
];

export function freshClassic(seed) {
  const random = new Random(seed);
  const itemIn = ([across, up]) => ({
    width: random.between(...across),
    height: random.between(...up),
  });
  const classes = [
    ...UNIFORM.map(([most, side]) => ({
      side,
      ranges: () => [
        [1, most],
        [1, most],
      ],
    })),
    ...TYPES.map((type) => ({
      side: 100,
      ranges: () => (random.chance(0.6) ? type : random.pick(TYPES)),
    })),
  ];
  return classes.flatMap(({ side, ranges }, group) =>
    Array.from({ length: 50 }, (_, i) => {
      const items = Array.from({ length: 20 * (1 + Math.floor(i / 10)) }, () => itemIn(ranges()));
      return {
        name: `${group + 1}/${i + 1}`,
        instance: { bin: { width: side, height: side }, items },
      };
    }),
  );
}
