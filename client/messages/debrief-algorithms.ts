/** The debrief's slides on the paper's algorithms, and its download. */
export const debriefAlgorithms = {
  beside: 'The class beside the algorithms',
  besideSays: 'What each earns on average. No strategy can expect more than the reveal bound.',
  besideNote:
    'The class’s bar is its skill, which leaves out luck as far as that can be told. Lines are 95% intervals. The other bars are long-run averages.',
  payoff: 'Average payoff',
  classIn: (round: number, group?: string): string => `The class, round ${round}${group ? `, ${group}` : ''}`,
  ofBound: (share: string): string => `${share} of the bound`,
  boundAtMost: 'Reveal bound, at most',
  steps: 'Step by step',
  stepsSays: 'The clicker steps through the round, and then goes on to the next slide.',
  algorithm: 'Algorithm',
  save: 'Download',
  saveLabel: 'Download the debrief as one HTML file',
  saving: 'Preparing…',
  notDrawn: 'A chart or figure could not be loaded, so nothing was saved. Check the connection and try again.',
};
