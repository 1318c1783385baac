import type { IdeaId } from '../../shared/solve/review/ideas.ts';
import { translated } from './language.ts';

export const ideas = translated<Record<IdeaId, { title: string; explanation: string }>>('ideas', {
  'highest-mean': {
    title: 'Hire the highest average',
    explanation: 'Once you stop testing, the best hire is always whoever has the highest average.',
  },
  'keep-testing': {
    title: 'A test is still worth making',
    explanation: 'Keep testing while the answers could improve your hire by more than any price you pay for them.',
  },
  'mind-the-order': {
    title: 'Do not move on too soon',
    explanation: 'You cannot go back to test someone you have passed over, so finish with them first.',
  },
  'wasted-test': {
    title: 'A test that gains nothing',
    explanation: 'A test is wasted if you would do just as well without hearing its answer.',
  },
  'test-the-leader': {
    title: 'Test the leader',
    explanation: 'The favourite may be worse than they look, and finding out lets you switch in time.',
  },
  'two-passes': {
    title: 'One pass is not enough',
    explanation:
      'Some candidates take the lead only after two or more passes, so start while you have the tests for it.',
  },
  'skip-the-widest': {
    title: 'The widest spread can wait',
    explanation: 'The most uncertain candidate is not always the one whose answer helps you most.',
  },
  'best-challenger': {
    title: 'Find the real challenger',
    explanation:
      'Look past the first answer. Ask how far a second pass could take them, and what you can still do after a fail.',
  },
  'move-the-bar': {
    title: 'Right candidate, wrong bar',
    explanation: 'Set the bar where the answer decides between this candidate and your best alternative.',
  },
  'gone-for-good': {
    title: 'There is no way back',
    explanation: 'Whoever you pass over is gone, so move on only if those still to come promise more.',
  },
  'not-worth-the-price': {
    title: 'That test cost more than it could gain',
    explanation: 'Pay for a test only if its answer improves your hire by more than the price, on average.',
  },
  'hold-out': {
    title: 'Hold out for better',
    explanation:
      'Compare a candidate with what you can expect from all those still to come, with the tests you have left.',
  },
  'last-place': {
    title: 'Test for the last place',
    explanation: 'In a team, a test helps only where it could move someone into the team or out of it.',
  },
});
