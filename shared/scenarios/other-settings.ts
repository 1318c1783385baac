import type { ScenarioFile } from '../model/scenario-file.ts';

export const flatViewing: ScenarioFile = {
  name: 'Flat viewing',
  story:
    'You tour five flats in one afternoon, with time for a few close looks. You cannot go back for another look, but you can rent any of them.',
  lesson: 'A good flat early on raises the bar: from then on, look closely only at those that could beat it.',
  tests: 5,
  order: 'sequential',
  words: {
    candidate: 'flat',
    candidates: 'flats',
    test: 'look',
    tests: 'looks',
    testAction: 'Inspect',
    hireAction: 'Rent',
    hired: 'Rented',
    pass: 'Better',
    fail: 'Worse',
    value: 'appeal',
  },
  candidates: [
    { name: 'The attic', cv: 'Charming, if the roof holds', values: [10, 40, 70, 90], weights: [2, 2, 3, 2] },
    { name: 'The new build', cv: 'Exactly like the photos', values: [50, 60, 70], weights: [2, 3, 1] },
    { name: 'The old town', cv: 'Above a bar of unknown hours', values: [0, 30, 80, 100], weights: [3, 2, 2, 2] },
    { name: 'The garden flat', cv: 'Green, and possibly damp', values: [20, 40, 60, 80], weights: [1, 2, 3, 2] },
    { name: 'The houseboat', cv: 'The advert has no photos', values: [0, 20, 60, 120], weights: [3, 3, 2, 2] },
  ],
};

export const postedPrices: ScenarioFile = {
  name: 'Posted prices',
  story:
    'You have one painting and five bidders. A few times you may name a price and hear yes or no; then you sell to one bidder, and score what it is worth to them.',
  lesson: 'A no is information too. Quote prices to the bidders whose limit you know least about.',
  tests: 5,
  words: {
    candidate: 'bidder',
    candidates: 'bidders',
    test: 'quote',
    tests: 'quotes',
    testAction: 'Quote',
    hireAction: 'Sell',
    hired: 'Sold',
    pass: 'Yes',
    fail: 'No',
    value: 'limit',
    unit: '€',
  },
  candidates: [
    { name: 'The dealer', cv: 'Knows the going rate', values: [400, 500, 600], weights: [1, 2, 1] },
    { name: 'The museum', cv: 'Waiting on a grant', values: [100, 300, 700, 900], weights: [3, 2, 2, 1] },
    { name: 'The collector', cv: 'May need it to finish a set', values: [200, 300, 400, 1200], weights: [3, 3, 2, 2] },
    { name: 'The decorator', cv: 'Has a wall to fill', values: [300, 400, 500, 600, 700], weights: [2, 3, 3, 2, 1] },
    {
      name: 'The phone bidder',
      cv: 'Nobody knows who it is',
      values: [0, 200, 500, 800, 1000],
      weights: [3, 3, 2, 2, 1],
    },
  ],
};
