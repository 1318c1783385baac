import { translated } from './language.ts';

export const learn = translated('learn', {
  title: 'The game in five minutes',
  intro:
    'You will hire one of several candidates, and score their true value. You cannot see it. You can only ask a few yes-or-no questions.',
  tryTitle: 'Start with one candidate',
  example: { name: 'The applicant', cv: 'Somewhere from 10 to 80' },
  steps: [
    'The bars show every value that this applicant could have; a taller bar is more likely. One value has been drawn in secret. The dashed line cuts the chances exactly in half. Test which side the applicant is on.',
    'The half that the answer ruled out has faded, and the average has moved. The line now halves what is left. Test again.',
    'Each test halves the doubt, so each tells you less than the one before. Where the line runs through a bar, that value can pass or fail: its chances are split to keep the test at fifty-fifty.',
  ],
  spent: 'That was all you may ask. Hire the applicant to see the true value.',
  outcome: (value: string, mean: string): string =>
    `The true value is ${value}. You expected ${mean}; the difference is luck. The value never changed: your tests only narrowed down where it was.`,
  again: 'Draw another applicant',
  choiceTitle: 'The game is whom to ask',
  choice: [
    'With several candidates and one budget, a test is worth something only if its answer could change whom you hire. That is why a wide spread often deserves a test more than a good average does.',
    'Once a candidate has passed, asking again is a more precise question: top half, then top quarter, then top eighth. Good play drops those who fail and presses those who pass.',
  ],
  scoreTitle: 'Skill is not luck',
  score: [
    'A good decision can end badly. So after each round the game solves it exactly, and shows what each of your moves cost against perfect play.',
    'Your skill is the average score of perfect play, less those costs. The rest of what you hired is luck. The rating puts skill on one scale: 0% for hiring without a test, 100% for perfect play.',
  ],
  paperTitle: 'The paper’s algorithms',
  paper:
    'The game is the model of Hoefer, Schewior and Schmand, “Stochastic Probing with Increasing Precision” (IJCAI 2021). There, a candidate is an item, a test is a probe, and there are n items and k tests. The yardstick is someone who may see k + 1 true values outright.',
  play: 'Play a round',
});
