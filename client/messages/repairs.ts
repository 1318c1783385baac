import { list, number, plural } from './format.ts';

const MOST_NAMES = 8;

function some(names: string[]): string {
  const more = names.length - MOST_NAMES;
  return list(more > 0 ? [...names.slice(0, MOST_NAMES), `${number(more)} more`] : names);
}

/** The console's words for putting a class right. */
export const repairs = {
  addStudent: 'Add a student',
  studentId: 'Student id',
  studentIdHint: 'As in your gradebook. Without one, they can join only by personal link.',
  gradebookIdHint: (system: string): string =>
    `${system} finds the student by this. Without it, they cannot be in the grade file.`,
  email: 'Email address',
  emailHint: 'It goes into the file of personal links, for a mail merge.',
  add: 'Add',
  editEntry: 'Correct the name or id',
  newLink: 'Replace the personal link',
  newLinkTitle: (name: string): string => `Replace the personal link of ${name}?`,
  newLinkText:
    'The old link stops working, and every device on this seat is shut out. The moves stay. Send the student the new link.',
  newLinkMade: (name: string): string => `The old link no longer works. Send this one to ${name} only.`,
  freeAndReplace: 'Free it, and replace the link',
  freeLinkHint: 'If the personal link went to the wrong person, replace it too, or they can come back in with it.',
  uploadAgain: 'Upload the roster again',
  uploadAgainHint: 'New students are added. Everyone else keeps their seat, their results and their personal link.',
  updateRoster: 'Update the roster',
  enrolled: (added: number, missing: string[]): string =>
    [
      added === 0
        ? 'Nobody was new.'
        : `Added ${plural(added, 'student', 'students')}. Their personal links are under Manage.`,
      missing.length > 0 && `Not on the new list, and still in the class until you remove them: ${some(missing)}.`,
    ]
      .filter(Boolean)
      .join(' '),

  round: (round: number): string => `Round ${number(round)}`,
  onRound: (action: string, round: number): string => `${action}: round ${number(round)}`,
  states: {
    not_played: 'Not played',
    playing: 'Playing now',
    finished: 'Finished',
    timed_out: 'Timed out',
    no_move: 'No move',
  },
  earlierAttempt: (attempt: number): string => `Voided attempt ${number(attempt)}`,
  excuse: 'Excuse',
  excused: 'Excused',
  countAgain: 'Count again',
  reset: 'Reset',
  resetTitle: (round: number): string => `Reset round ${number(round)}?`,
  resetText:
    'This play stops counting for good, and is kept as a voided attempt. The student can play the round again, on a new draw.',
  wasReset: (round: number): string => `Round ${number(round)} can be played again.`,
  closedHint: 'The homework has closed, so this student needs a deadline of their own to play again.',
  deadline: 'A later deadline for this student',
  noDeadline: (time: string): string => `Until you extend it, the class’s deadline holds: ${time}.`,
  hasDeadline: (time: string): string => `Their homework closes ${time}.`,
  mayGoOn: (names: string[]): string =>
    `${some(names)} ${names.length === 1 ? 'has' : 'have'} a later closing time, and can still play until then.`,
  until: (time: string): string => `until ${time}`,
  excusedFrom: (rounds: number[]): string =>
    `excused from ${rounds.length === 1 ? 'round' : 'rounds'} ${list(rounds.map((round) => number(round)))}`,
  extend: 'Extend',
  withdrawDeadline: 'Go back to the class’s closing time',

  free: 'The wrong student has this seat',
  freeTitle: (name: string): string => `Free the seat of ${name}?`,
  freeHomework: 'Its device is shut out and its plays are voided. The right student can then join, with every try.',
  freeLive: 'Its device is shut out, and the right student can then join. Excuse any round that was played in it.',
  freeAction: 'Free the seat',

  editRounds: 'Edit the rounds',
  begun: (round: number): string =>
    `${round === 1 ? 'Round 1 has' : `Rounds 1 to ${number(round)} have`} been begun, and cannot be changed.`,
  groupsStay: 'Each group’s own settings still replace those of the round.',
  addToClosedTitle: 'The homework has closed',
  addToClosedText:
    'Nobody can play a new round now, so it would count as missed and lower every grade. Reopen the homework to let students play it.',
  addAndReopen: 'Save, and reopen for 1 week',
  addAndKeepClosed: 'Save, and let the grades drop',
  saveRounds: 'Save the rounds',
  copyClass: 'Copy this class',
};
