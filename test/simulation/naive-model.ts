import { anyPlay } from '../../shared/model/round.ts';
import { buildScenario, changeRules } from '../../shared/model/scenario.ts';
import { createScorer } from '../../shared/solve/review/score.ts';

// What a class's figures should be, worked out from its stored facts in the plainest way. It uses no code of rooms or records.

export function mean(figures) {
  const known = figures.filter((figure) => figure !== null);
  return known.length === 0 ? null : known.reduce((sum, figure) => sum + figure) / known.length;
}

const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);

export function naiveModel(facts) {
  const all = (...types) => facts.filter(({ type }) => types.includes(type));
  const last = (...types) => all(...types).at(-1);
  const { settings } = facts[0];
  const { plan, scenarios, rank } = last('replanned') ?? settings;
  const grading = last('grading')?.grading ?? { dropLowest: 0, removed: 'zero', noneBelowZero: false };
  const roundsBefore = (index) => facts.slice(0, index).filter(({ type }) => type === 'revealed').length;
  const firstRound = last('rematched') ? roundsBefore(facts.lastIndexOf(last('rematched'))) + 1 : 1;
  const revealed = range(firstRound, Math.max(0, ...all('revealed').map(({ round }) => round)));
  const set = settings.kind === 'homework' ? range(1, plan.length) : revealed;

  function playOf(seat, round) {
    const attempt = all('reset').filter((fact) => fact.seat === seat && fact.round === round).length;
    const isIt = (fact) => fact.round === round && (fact.attempt ?? 0) === attempt;
    const plays = all('revealed', 'scored')
      .filter(isIt)
      .flatMap(({ outcome }) => outcome.draws.flatMap((draw) => draw.plays));
    const play = plays.findLast((each) => each.seat === seat);
    const moves = all('test', 'hire').filter((fact) => isIt(fact) && fact.seat === seat);
    return play && { ...play, round, moves, moved: moves.some(({ timedOut }) => !timedOut) };
  }

  const students = all('joined').map(({ seat, name, group, rosterIndex }) => {
    const own = (...types) => all(...types).filter((fact) => fact.seat === seat);
    const excused = range(1, 60).filter((round) => own('excused').findLast((fact) => fact.round === round)?.excused);
    const removed = own('removed').at(-1)?.removed ?? false;
    const present = !removed && !!own('joined', 'rebound', 'released').at(-1).tokenHash;
    const plays = set.flatMap((round) => playOf(seat, round) ?? []);
    const counted = plays.filter(({ moved, round }) => moved && !excused.includes(round));
    const missed = revealed.filter((round) => !excused.includes(round)).length - counted.length;
    return {
      seat,
      name: own('renamed').at(-1)?.name ?? name,
      group,
      rosterIndex,
      excused,
      removed,
      present,
      plays,
      counted,
      missed,
    };
  });

  function isRated(round, group) {
    const { mode, groups } = plan[round - 1];
    const members = students.filter((student) => student.group === group);
    const moved = members.flatMap(({ plays }) => plays).filter((play) => play.round === round && play.moved);
    if (mode === 'market' || moved.length > 0) return moved.some(({ rating }) => rating !== null);
    const spec = changeRules(scenarios[groups[group].scenario], groups[group]);
    return createScorer(buildScenario(spec)).score(anyPlay(spec)).rating !== null;
  }

  function gradeOf({ plays, excused, group }, grade) {
    const movedIn = (round) => plays.find((play) => play.round === round && play.moved);
    const covered = set.filter(
      (round) => grade !== 'rating' || (isRated(round, group) && movedIn(round)?.rating !== null),
    );
    if (covered.length === 0) return 0;
    const earns = {
      attempted: () => 1,
      participation: ({ moves }) => Number(!moves.at(-1).timedOut),
      rating: ({ rating }) => (grading.noneBelowZero ? Math.max(0, rating) : rating),
    }[grade];
    const scores = covered
      .filter((round) => !excused.includes(round))
      .map((round) => (movedIn(round) ? earns(movedIn(round)) : 0));
    const kept = scores.sort((a, b) => b - a).slice(0, Math.max(1, scores.length - grading.dropLowest));
    return kept.length === 0 ? null : Math.min(1, Math.max(0, mean(kept)));
  }

  let roster = settings.roster?.students ?? [];
  for (const fact of all('enrolled', 'entry-edited')) {
    roster = fact.entry ? roster.with(fact.place, fact.entry) : [...(fact.roster?.students ?? roster), ...fact.added];
  }
  const pending = all('revealed').filter(({ outcome }) => outcome.scoresPending).length > all('scored').length;
  return { settings, rank, grading, revealed, set, students, roster, gradeOf, pending };
}
