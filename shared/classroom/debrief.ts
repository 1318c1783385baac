import type { BotId } from '../bots/catalogue.ts';
import { groupBy } from '../group-by.ts';
import { buildScenario, type ScenarioSpec } from '../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET } from '../solve/budget.ts';
import { adjustForMany, momentsOf } from '../tournament/statistics.ts';
import type { Debrief, Figure, MarketFigures, Mistake, RoundFigures, TreatmentFigures } from './debrief-figures.ts';
import { firstMoves } from './decisions.ts';
import type { ClassRecord } from './record.ts';
import {
  figureOf,
  groupDifference,
  MEASURES,
  momentsOfSample,
  type Play,
  pairedDifference,
  sampleOf,
} from './samples.ts';
import { isSolo, type Study, studyOf } from './study.ts';

const MOST_MISTAKES = 10;
/** Where students have their own deals, the bots are rated on at most this many of a round's deals. */
const MOST_DEALS_FOR_BOTS = 24;

/** Numbers scenarios in the order in which they are first met. */
class ScenarioIndex {
  readonly specs: ScenarioSpec[] = [];
  private readonly places = new Map<string, number>();

  readonly placeOf = (spec: ScenarioSpec): number => {
    const key = JSON.stringify(spec);
    if (!this.places.has(key)) this.places.set(key, this.specs.push(spec) - 1);
    return this.places.get(key) as number;
  };
}

export function buildDebrief(record: ClassRecord, bots: BotId[], budget: Budget = DEFAULT_BUDGET): Debrief {
  const all = new ScenarioIndex();
  const planned = new Map(record.rounds.map(({ round, scenarios }) => [round, scenarios.map(all.placeOf)]));
  const plays = countedPlays(record, planned, all);
  const byScenario = groupBy(plays, ({ scenario }) => scenario);
  const studies = all.specs.map((spec, i) => studyOf(buildScenario(spec), byScenario.get(i) ?? [], bots, budget));
  const byRound = groupBy(plays, ({ round, group }) => `${round} ${group}`);
  const rated = plays.filter(({ rating }) => rating !== null);
  const cost = ({ times, ratingLoss }: Mistake): number => times * (ratingLoss ?? 0);
  const rounds = record.rounds.flatMap(({ round, mode, levels }) =>
    (planned.get(round) ?? []).map((scenario, group) => {
      const own = byRound.get(`${round} ${group}`) ?? [];
      return roundFigures({ round, group, mode, scenario }, !!levels?.[group], own, studies);
    }),
  );
  const mistakes = studies.flatMap((study) => study.mistakes).sort((a, b) => cost(b) - cost(a));
  const markets = [...groupBy(plays, (play) => play.planned).values()].flatMap(
    (own) => marketFigures(own, studies) ?? [],
  );
  // A large class plays thousands of deals, and the debrief lists only the scenarios that it refers to.
  const listed = new ScenarioIndex();
  const relist = <Part extends { scenario: number }>(part: Part): Part => ({
    ...part,
    scenario: listed.placeOf(all.specs[part.scenario]),
  });
  return {
    version: 1,
    title: record.title,
    groups: record.groups,
    students: new Set(plays.map(({ seat }) => seat)).size,
    scenarios: listed.specs,
    overall: overall(rated, rounds, bots),
    rounds: rounds.map(relist),
    skillAndLuck: skillAndLuck(rated, studies),
    learning: learning(rated),
    treatments: record.groups.length > 1 ? treatments(plays, record.groups) : null,
    mistakes: mistakes.slice(0, MOST_MISTAKES).map(relist),
    markets: markets.map(relist),
  };
}

/** `plan` holds, for each round, each group's planned scenario. */
function countedPlays({ students }: ClassRecord, plan: Map<number, number[]>, all: ScenarioIndex): Play[] {
  return students
    .filter(({ takesPart }) => takesPart)
    .flatMap((student) =>
      student.rounds.flatMap(({ counted }) => (counted ? { ...counted, group: student.group ?? 0 } : [])),
    )
    .sort((a, b) => a.round - b.round)
    .map((play) => {
      const planned = (plan.get(play.round) as number[])[play.group];
      return { ...play, planned, scenario: play.deal ? all.placeOf(play.deal) : planned };
    });
}

/** The mean of a figure over these scenarios, or null if one of them lacks it. */
function meanOver(studies: Study[], figure: (study: Study) => number | null): number | null {
  const figures = studies.map(figure);
  return figures.includes(null) ? null : momentsOf(figures as number[]).mean;
}

function yardsticksOf(studies: Study[]): { blind: number; optimum: number | null } {
  return {
    blind: meanOver(studies, ({ blind }) => blind) as number,
    optimum: meanOver(studies, ({ start }) => start?.value ?? null),
  };
}

function roundFigures(
  place: Pick<RoundFigures, 'round' | 'group' | 'mode' | 'scenario'>,
  dealt: boolean,
  plays: Play[],
  studies: Study[],
): RoundFigures {
  const figure = (measure: keyof typeof MEASURES): Figure | null => figureOf(sampleOf(plays, MEASURES[measure]));
  const scored = place.mode === 'solo';
  const scenarios = plays.length > 0 ? plays.map(({ scenario }) => scenario) : [place.scenario];
  const ownDeals = dealt && (plays.length === 0 || scenarios.some((scenario) => scenario !== scenarios[0]));
  const played = scenarios.map((scenario) => studies[scenario]);
  const [first] = played;
  const forBots = played.slice(0, MOST_DEALS_FOR_BOTS);
  return {
    ...place,
    scored,
    ...(ownDeals ? { ownDeals } : { scenario: scenarios[0] }),
    students: plays.length,
    value: figure('value'),
    tests: figure('tests'),
    skill: figure('skill'),
    luck: figure('luck'),
    rating: figure('rating'),
    basis: plays.some(({ basis }) => basis === 'mean') ? 'mean' : (plays[0]?.basis ?? null),
    ...yardsticksOf(played),
    bots: (scored ? first.bots() : []).map(({ bot }, i) => ({
      bot,
      value: meanOver(forBots, (study) => study.bots()[i].value),
      rating: meanOver(forBots, (study) => study.bots()[i].rating),
    })),
    firstMoves: ownDeals ? [] : firstMoves(first.scenario, plays, scored ? first.start : null),
  };
}

/** A bot is rated on the very rounds that each student played, so that a late joiner is compared fairly. */
function overall(rated: Play[], rounds: RoundFigures[], bots: BotId[]): Debrief['overall'] {
  const students = sampleOf(rated, MEASURES.rating);
  const botsIn = new Map(rounds.map((figures) => [`${figures.round} ${figures.group}`, figures.bots]));
  return {
    rating: figureOf(students),
    bots: bots.map((bot, i) => {
      const ratingIn = ({ round, group }: Play): number | null => botsIn.get(`${round} ${group}`)?.[i].rating ?? null;
      if (rated.some((play) => ratingIn(play) === null)) return { bot, rating: null, studentsAbove: 0 };
      const own = sampleOf(rated, ratingIn);
      const above = [...students].filter(([seat, rating]) => rating > (own.get(seat) as number) + 1e-9);
      return { bot, rating: figureOf(own)?.mean ?? null, studentsAbove: above.length };
    }),
  };
}

function skillAndLuck(rated: Play[], studies: Study[]): Debrief['skillAndLuck'] {
  const scaled = rated.filter((play) => studies[play.scenario].gain !== null);
  const lucks = sampleOf(scaled, (play) => (MEASURES.luck(play) as number) / (studies[play.scenario].gain as number));
  const groups = new Map(scaled.map(({ seat, group }) => [seat, group]));
  const points = [...sampleOf(scaled, MEASURES.rating)]
    .map(([seat, rating]) => ({ rating, luck: lucks.get(seat) as number, group: groups.get(seat) as number }))
    // In the order of joining, a point could be traced to a student.
    .sort((a, b) => a.rating - b.rating || a.luck - b.luck);
  const [skill, luck] = (['rating', 'luck'] as const).map(
    (key) => momentsOfSample(points.map((point) => point[key])).squares,
  );
  return { points, luckShare: skill + luck > 0 ? luck / (skill + luck) : null };
}

function learning(rated: Play[]): Debrief['learning'] {
  const repeated = [...groupBy(rated, ({ seat }) => seat).values()].filter((own) => own.length > 1);
  const [first, last] = [0, -1].map((end) =>
    sampleOf(
      repeated.map((own) => own.at(end) as Play),
      MEASURES.rating,
    ),
  );
  return {
    rounds: [...groupBy(rated, ({ round }) => round)].map(([round, own]) => ({
      round,
      rating: figureOf(sampleOf(own, MEASURES.rating)) as Figure,
    })),
    change: pairedDifference(last, first),
  };
}

function treatments(plays: Play[], names: string[]): TreatmentFigures {
  const samples = names.map((_, group) => {
    const own = plays.filter((play) => play.group === group);
    return {
      rating: sampleOf(own, MEASURES.rating),
      value: sampleOf(own, MEASURES.value),
      tests: sampleOf(own, MEASURES.tests),
    };
  });
  const differences = samples.flatMap((a, first) =>
    samples.slice(first + 1).map((b, step) => ({
      first,
      second: first + 1 + step,
      rating: groupDifference(a.rating, b.rating),
      value: groupDifference(a.value, b.value),
    })),
  );
  // Each measure has a slide of its own, on which all pairs are compared at once.
  for (const measure of ['rating', 'value'] as const) {
    const compared = differences.flatMap((pair) => pair[measure] ?? []);
    const adjusted = adjustForMany(compared.map(({ pValue }) => pValue));
    for (const [i, difference] of compared.entries()) difference.pValue = adjusted[i];
  }
  return {
    groups: samples.map(({ rating, value, tests }, group) => ({
      group,
      rating: figureOf(rating),
      value: figureOf(value),
      tests: figureOf(tests),
    })),
    differences,
  };
}

function marketFigures(plays: Play[], studies: Study[]): MarketFigures | null {
  const shared = plays.filter((play) => !isSolo(play));
  const alone = plays.filter(isSolo);
  const both = (figure: (measure: typeof MEASURES.value) => Figure | null): MarketFigures['solo'] => {
    const [value, tests] = [figure(MEASURES.value), figure(MEASURES.tests)];
    return value && tests && { value, tests };
  };
  const market = both((measure) => figureOf(sampleOf(shared, measure)));
  if (!market) return null;
  const { blind, optimum } = yardsticksOf(shared.map(({ scenario }) => studies[scenario]));
  return {
    scenario: shared[0].planned,
    ...(shared[0].deal && { ownDeals: true }),
    rounds: [...new Set(shared.map(({ round }) => round))],
    blind,
    soloOptimum: optimum,
    market,
    solo: both((measure) => figureOf(sampleOf(alone, measure))),
    difference: both((measure) => pairedDifference(sampleOf(shared, measure), sampleOf(alone, measure))),
  };
}
