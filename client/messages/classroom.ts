import type { HostView } from '../../shared/protocol/views.ts';
import { clock, dateTime, number, plural } from './format.ts';
import { summaryOf } from './summary.ts';

type PlannedRound = HostView['plan'][number];

/** Words that the teacher's pages share. */
export const classroom = {
  students: (count: number): string => plural(count, 'student', 'students'),
  round: (round: number, rounds: number): string => `Round ${number(round)} of ${number(rounds)}`,
  rules: (round: PlannedRound): string => {
    if (!round.dealt) return summaryOf(round.candidates, round);
    return round.level === null ? 'deals, with changed rules' : `deals of level ${number(round.level)}`;
  },
  time: ({ seconds, timedByTurn }: Pick<PlannedRound, 'seconds' | 'timedByTurn'>): string => {
    if (seconds === null) return 'no time limit';
    return timedByTurn ? `market, ${number(seconds)} s a turn` : clock(seconds * 1000);
  },
  start: (round: number): string => `Start round ${number(round)}`,
  endRound: 'End the round',
  endTitle: 'End the round now?',
  endText: 'Everyone who is still choosing hires their best average, and the round is revealed.',
  hideNames: 'Hide names',
  pause: 'Pause',
  resume: 'Resume',
  paused: 'Paused',
  scoring: 'Working out the scores…',
  joined: (count: number): string => (count === 1 ? 'student is in' : 'students are in'),
  hired: (playing: number): string => `of ${number(playing)} have hired`,
  finished: (seats: number): string => `finished, of ${number(seats)} who joined`,
  opening: (time: number): string => `Opens ${dateTime(time)}`,
  closing: (time: number, closed: boolean): string => (closed ? 'Closed' : `Closes ${dateTime(time)}`),
  debrief: 'Debrief',
  projector: 'Projector',
  fullScreen: 'Full screen',

  standings: 'Standings',
  rankedBy: { rating: 'By average rating: 0% is hiring untested, 100% is perfect play.', value: 'By average value.' },
  name: 'Name',
  rounds: 'Rounds',
  value: 'Value',
  luck: 'Luck',
  rating: 'Rating',
  played: (rounds: number, most: number): string => `${number(rounds)} of ${plural(most, 'round', 'rounds')}`,
  yardsticks: 'Bots on the same draws',

  qr: (what: string): string => `QR code of ${what}`,
  joinLink: 'the link to join',
  address: 'Network address',
  addressHint: 'This computer is on several networks. Pick the one that the phones are on.',
  loopback: 'Phones cannot reach this address.',
  loopbackTunnel: 'If you have started a tunnel, give its address here. The server can keep running.',
  loopbackFix: 'If the phones are on this computer’s network, restart the server like this instead. Classes are kept.',
  loopbackCommand: 'npx shortlist serve --host 0.0.0.0',
  localOnly: (address: string): string =>
    `${address} works only on this computer’s network, so not from home. Campus Wi-Fi often keeps devices apart. ` +
    'Try it on a phone before the class, and use a tunnel if it does not open.',
  useTunnel: 'Use a tunnel',
  tunnelAddress: 'The tunnel’s address',
  tunnelHint: 'Paste the address that the tunnel printed. QR codes and links on this computer use it for 12 hours.',
  tunnelExample: 'https://example.trycloudflare.com',
  tunnelRefused:
    'That is no address of a tunnel. Phones must be able to look its name up, as with https://example.trycloudflare.com.',
  tunnelChanges:
    'A phone remembers its seat only at the address where it joined. At a new one, a student who joined by name needs a pass from Manage → Move to a new device.',
  tunnelSave: 'Use this address',
  throughTunnel: 'Students come in through a tunnel. Open it to try it:',
  changeTunnel: 'Change the address',
  dropTunnel: 'Stop using it',

  noLink: 'This page needs its link',
  noLinkHint: {
    host: 'Open the private link of your class, or pick the class from the list on the device that made it.',
    screen: 'Open it from the console of your class.',
  },
  gone: 'This link opens no class',
  goneHint:
    'The class may have been deleted or have expired, or the link was replaced, withdrawn or cut short. ' +
    'If you came from a course platform, open the activity there again.',
  toClasses: 'Go to your classes',
};

export const projector = {
  scan: 'Scan, or go to',
  enter: 'and enter',
  locked: 'The room is locked',
  byLink: 'Open the personal link that your teacher sent you.',
  haveId: 'Have your student id ready.',
  arrivals: 'The latest to join',
  waiting: 'Waiting for the first student…',
  ownRules: 'Your phone shows the rules for your group.',
  market: 'Take turns at your table. Whoever is hired is gone.',
  after: (round: number): string => `Standings after round ${number(round)}`,
  final: 'Final standings',
  tied: (place: number): string => `Others may share place ${number(place)}.`,
  noStandings: 'Nobody has made a move yet.',
  showNames: 'Show names',
};
