import { dateTime, number } from './format.ts';

/** The teacher's words for a class in a course platform, and for assistants' links. */
export const platform = {
  choose: 'Choose what the class plays',
  chooseHint:
    'You can change the rounds, and make it homework, in the next step. An activity that someone has already opened keeps its class, so add a new activity for another lesson.',
  own: 'Plan your own rounds',
  back: 'Choose another lesson',
  add: 'Add to the course',
  roster: (name: string): string => `The students come from ${name}. They need no code and no id.`,
  earlier: (problem: string): string => `This activity needs to be set up again. ${problem}`,
  grade: (name: string): string => `Grade to send to ${name}`,
  noGrade: 'No grade',
  noGradeHint: 'Nothing goes to the gradebook.',
  sentNoMore: 'Nothing more goes to the gradebook. Grades that were sent stay there.',

  onProjector: (name: string): string => `Open this activity in ${name}.`,
  door: (name: string): string => `Students come in by opening this activity in ${name}.`,
  phones: (address: string, code: string): string =>
    `To move to a phone, a student chooses “Go on from another device”, and types that pass at ${address} in room ${code}.`,
  absent: (student: string, name: string): string => `${student} has not opened this activity in ${name} yet.`,
  projectorLink: 'Projector’s link',

  grades: 'Gradebook',
  upToDate: (sent: number, all: number): string =>
    `The gradebook is up to date. It has a grade for ${number(sent)} of ${number(all)} students.`,
  earlyHint: 'A student who has not played gets a 0 only once their time is over.',
  sending: 'Sending…',
  willRetry: (problem: string): string => `${problem} Shortlist keeps trying.`,
  refused: (count: number): string =>
    `The platform has refused ${number(count)} of the grades. They are listed first. Moodle refuses a grade for a non-editing teacher until they have opened the activity, which does no harm.`,
  sendAgain: 'Send all grades again',
  headings: { name: 'Name', grade: 'Grade', state: 'State' },
  notSent: 'Not sent',
  cleared: 'None',
  sentAt: (time: number): string => `Sent ${dateTime(time)}`,

  students: 'Roster',
  noRoster: (name: string): string => `${name} does not share its roster, so students appear as they come in.`,
  fetchedAt: (time: number | null): string =>
    time === null ? 'The roster has not been fetched yet.' : `The roster was fetched ${dateTime(time)}.`,
  fetchHint: 'It is fetched again whenever you open the activity.',
  fetch: 'Fetch it now',

  assistants: 'Assistants',
  assistantsHint: 'An assistant’s link opens this console. It cannot delete the class, and you can withdraw it.',
  assistantName: 'Assistant’s name',
  makeLink: 'Make a link',
  linkFor: (name: string): string => `The link for ${name}`,
  linkOnce: 'Copy it now, because it is shown only once. If it gets lost, withdraw it and make another.',
  copyLink: 'Copy the link',
  withdraw: 'Withdraw',
  withdrawWhose: (name: string): string => `Withdraw the link of ${name}`,
  withdrawText: 'The link stops working at once. Personal links and files that they have downloaded stay with them.',
  assistantsNote: 'You are an assistant in this class. Only its teacher can delete it.',
};
