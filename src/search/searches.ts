import type { Searches } from './contracts.js';
import { guess } from './guess.js';
import { knapsack } from './knapsack.js';
import { Random } from './random.js';
import { stacking } from './stacking/stacking.js';

export function defaultSearches(seed: number): Searches {
  const random = new Random(seed);
  return {
    knapsack: (request) => knapsack(request, random),
    guess: (request) => guess(request, random),
    stacking,
  };
}
