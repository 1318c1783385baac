import { LEAGUE, type LeagueView } from '../../shared/protocol/league.ts';
import { count, plural } from '../../shared/tournament/report/wording.ts';

export const league = {
  title: 'Bot league',
  tab: 'League',
  about:
    'Students write a bot and hand it in. This browser plays them all in a sandbox, on deals that they have not seen.',
  level: 'Level of the deals',
  levelName: (level: number): string => `Level ${level}`,
  open: 'Take entries',
  close: 'Stop taking entries',
  copyLink: 'Copy the students’ link',
  entries: (entries: number): string => `${plural(entries, 'bot')} handed in`,
  play: 'Play the league',
  playing: (done: number, all: number): string => `Playing bot ${done + 1} of ${all}. Keep the console open.`,
  stop: 'Stop',
  show: 'Show on the projector',
  downloadEntries: 'Download the entries',
  downloadResults: 'Download the results',
  outdated: ({ playedLevel, settings }: LeagueView): string =>
    playedLevel === settings?.level
      ? 'The entries have changed since these standings.'
      : `These standings are from level ${playedLevel}, and the league is now on level ${settings?.level}.`,
  playAgain: 'Play the league again to bring them up to date.',
  standings: 'Standings',
  notPlayed: 'The league has not been played yet.',
  key: 'The solid line is a rating of 0, for hiring untested. The dashed line is 1, for perfect play. The band is the 95% interval, and “=” marks a tie.',
  forfeits: (rounds: number): string => `${plural(rounds, 'round')} forfeited.`,
  outOfTime: `It used up its time budget of ${LEAGUE.seconds} s.`,

  lead: 'Change this JavaScript bot, try it on the practice deals, and hand it in. Your latest version counts.',
  joinFirst: 'Join the class first',
  join: 'Join',
  back: 'Back to the class',
  tryIt: 'Try it',
  trying: 'Playing the practice deals…',
  practice: 'On the practice deals',
  handIn: 'Hand it in',
  handedIn: (when: string): string => `Handed in ${when}.`,
  faulty: 'The version that you handed in forfeits rounds. See why below, fix it, and hand it in again.',
  changedSince: 'You have changed it since.',
  notHandedIn: 'Not handed in yet.',
  closed: 'The league is not taking entries.',
  length: (characters: number): string => `${count(characters)} of ${count(LEAGUE.characters)} characters`,
  ownResult: 'Your result in the league',
};
