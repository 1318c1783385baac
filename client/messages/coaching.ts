import { translated } from './language.ts';

/** The words of hints, of a level’s opening, and of practice on one idea. */
export const coaching = translated('coaching', {
  hintCost: 'A match with a hint earns one star at most.',
  hintedMatch: 'You used a hint, so this match earns one star at most.',
  showIdea: 'Show the idea',
  showCandidates: 'Show where to look',
  showMove: 'Show the move',
  noIdea: 'No single idea decides here. For each move, work out what you would do after either answer.',
  lookAt: (names: string): string => `Worth a look: ${names}.`,
  backToBoard: 'Back to the board',
  position: (number: number, of: number): string => `Position ${number} of ${of}`,
  nextPosition: 'Next position',
  skip: 'Skip to the match',
  costliest: 'The idea that cost you most in this match',
  practise: 'Try three puzzles on it',
  ideaAgain: (level: number): string => `The idea of level ${level}`,
  nextStar: (rating: string): string => `The next star takes ${rating}.`,
  sidePaths: 'Levels 6 to 9 are open too. Each changes one rule.',
});
