import type { IdeaId } from '../../shared/solve/review/ideas.ts';

/** One candidate's ascending values and their weights. */
export interface Columns {
  values: number[];
  weights: number[];
}

/** A deal as it was mined: its candidates have no names yet, and have not been shuffled. */
export interface StoredDeal {
  tests: number;
  idea: IdeaId;
  candidates: Columns[];
}

/** The letter `a` stands for the value 0, `b` for 5, and so on up to `u` for 100. */
const LETTERS = 'abcdefghijklmnopqrstu';
const STEP = 5;

/**
 * Format 1 has one line for each deal: the number of tests, the idea, and a word for each candidate. A word has a
 * letter and a digit for each column, so `a3u1` is 0 with weight 3 and 100 with weight 1.
 */
export function writeDeal({ tests, idea, candidates }: StoredDeal): string {
  return [tests, idea, ...candidates.map(writeColumns)].join(' ');
}

export function writeColumns({ values, weights }: Columns): string {
  return values.map((value, column) => LETTERS[value / STEP] + weights[column]).join('');
}

export function readDeal(line: string): StoredDeal {
  const [tests, idea, ...words] = line.split(' ');
  const candidates = words.map((word) => {
    const columns = word.match(/../g) ?? [];
    return {
      values: columns.map(([letter]) => STEP * LETTERS.indexOf(letter)),
      weights: columns.map(([, digit]) => Number(digit)),
    };
  });
  return { tests: Number(tests), idea: idea as IdeaId, candidates };
}
