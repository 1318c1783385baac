import type { IdeaId } from '../../shared/solve/review/ideas.ts';
import { translated } from './language.ts';

export const ideas = translated<Record<IdeaId, { title: string; explanation: string }>>('ideas', {
  'highest-mean': {
    title: 'Hire the highest average',
    explanation: 'Once you stop testing, fill each open place with the highest average that is left.',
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
    explanation: 'The candidate whose bars lie furthest apart is not always the one whose answer helps you most.',
  },
  'best-challenger': {
    title: 'Find the real challenger',
    explanation:
      'Test someone whom a pass would put ahead of the leader. The further ahead, and the likelier the pass, the more the test gains.',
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
    title: 'A test must earn its price',
    explanation: 'Pay for a test only if its answer improves your hire by more than the price, on average.',
  },
  'hold-out': {
    title: 'Hold out for better',
    explanation:
      'Compare a candidate with what you can expect from all those still to come, with the tests you have left.',
  },
  'last-place': {
    title: 'Test for the last place',
    explanation: 'In a team, a test helps most where its answer could move someone into the team or out of it.',
  },
});
