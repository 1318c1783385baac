import type { BotId } from '../bots/catalogue.ts';
import { solve, type ValueId } from '../bots/expected-values.ts';
import { buildScenario, type Scenario, type ScenarioSpec } from '../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET } from '../solve/budget.ts';
import { ratingOf } from '../solve/optimum.ts';
import { createReviewer, type Worths } from '../solve/review.ts';
import { blindValue } from '../solve/solver.ts';
import { momentsOf } from '../tournament/statistics.ts';
import { madeMove } from './credit.ts';
import type {
  BotFigure,
  Debrief,
  Figure,
  MarketFigures,
  Mistake,
  RoundFigures,
  TreatmentFigures,
} from './debrief-figures.ts';
import { commonMistakes, firstMoves } from './decisions.ts';
import { groupBy } from './group-by.ts';
import type { ClassRecord } from './record.ts';
import { figureOf, groupDifference, MEASURES, type Play, pairedDifference, sampleOf } from './samples.ts';

const MOST_MISTAKES = 10;

/** What the solvers say of one scenario. Their memory is let go before the next scenario. */
interface Study {
  scenario: Scenario;
  blind: number;
  start: Worths | null;
  /** What a rating of 1 stands for, in value. Null where the scenario has no rating. */
  gain: number | null;
  bots: BotFigure[];
  mistakes: Mistake[];
}

export function buildDebrief(record: ClassRecord, bots: BotId[], budget: Budget = DEFAULT_BUDGET): Debrief {
  const { specs, indexes } = distinctScenarios(record);
  const plays = countedPlays(record, indexes);
  const byScenario = groupBy(plays, ({ scenario }) => scenario);
  const studies = specs.map((spec, i) => studyOf(buildScenario(spec), byScenario.get(i) ?? [], bots, budget));
  const byRound = groupBy(plays, ({ round, group }) => `${round} ${group}`);
  const rated = plays.filter(({ rating }) => rating !== null);
  const cost = ({ times, ratingLoss }: Mistake): number => times * (ratingLoss ?? 0);
  return {
    version: 1,
    title: record.title,
    groups: record.groups,
    students: new Set(plays.map(({ seat }) => seat)).size,
    scenarios: specs,
    overall: overall(rated, studies, bots),
    rounds: record.rounds.flatMap(({ round, mode }) =>
      (indexes.get(round) ?? []).map((scenario, group) =>
        roundFigures({ round, group, mode, scenario }, byRound.get(`${round} ${group}`) ?? [], studies[scenario]),
      ),
    ),
    skillAndLuck: skillAndLuck(rated, studies),
    learning: learning(rated),
    treatments: record.groups.length > 1 ? treatments(plays, record.groups) : null,
    mistakes: studies
      .flatMap(({ mistakes }) => mistakes)
      .sort((a, b) => cost(b) - cost(a))
      .slice(0, MOST_MISTAKES),
    markets: [...byScenario].flatMap(([scenario, own]) => marketFigures(own, studies[scenario]) ?? []),
  };
}

/** `indexes` holds, for each round, each group's place in `specs`. */
function distinctScenarios({ rounds }: ClassRecord): { specs: ScenarioSpec[]; indexes: Map<number, number[]> } {
  const specs: ScenarioSpec[] = [];
  const places = new Map<string, number>();
  const placeOf = (spec: ScenarioSpec): number => {
    const key = JSON.stringify(spec);
    if (!places.has(key)) places.set(key, specs.push(spec) - 1);
    return places.get(key) as number;
  };
  return { specs, indexes: new Map(rounds.map(({ round, scenarios }) => [round, scenarios.map(placeOf)])) };
}

function countedPlays({ students, plays }: ClassRecord, indexes: Map<number, number[]>): Play[] {
  const groups = new Map(students.filter(({ removed }) => !removed).map(({ seat, group }) => [seat, group ?? 0]));
  return plays
    .flatMap((play) => {
      const group = groups.get(play.seat);
      const scenario = indexes.get(play.round)?.[group ?? -1];
      return group === undefined || scenario === undefined || !madeMove(play) ? [] : [{ ...play, group, scenario }];
    })
    .sort((a, b) => a.round - b.round);
}

function isSolo(play: Play): boolean {
  return play.table === null;
}

/** With nobody to watch, the rival plays as the lookahead does. */
function soloStrategy(bot: BotId): ValueId {
  return bot === 'rival' ? 'lookahead' : bot;
}

function studyOf(scenario: Scenario, plays: Play[], bots: BotId[], budget: Budget): Study {
  const reviewer = createReviewer(scenario, budget);
  const start = reviewer.worths([]);
  const blind = blindValue(scenario);
  const wanted = [...new Set<ValueId>([...bots.map(soloStrategy), 'sequential'])].filter((id) => id !== 'optimal');
  const { values } = solve(scenario, { only: wanted, budget });
  values.optimal = start?.value;
  const best = start?.value ?? values.sequential ?? blind;
  const gain = ratingOf(best, best, scenario) === null ? null : best - blind;
  return {
    scenario,
    blind,
    start,
    gain,
    bots: bots.map((bot) => {
      const value = values[soloStrategy(bot)] ?? null;
      return { bot, value, rating: value === null ? null : ratingOf(value, best, scenario) };
    }),
    mistakes: start ? commonMistakes(scenario, plays.filter(isSolo), reviewer, gain) : [],
  };
}

function roundFigures(
  place: Pick<RoundFigures, 'round' | 'group' | 'mode' | 'scenario'>,
  plays: Play[],
  study: Study,
): RoundFigures {
  const figure = (measure: keyof typeof MEASURES): Figure | null => figureOf(sampleOf(plays, MEASURES[measure]));
  const solo = place.mode === 'solo';
  return {
    ...place,
    students: plays.length,
    value: figure('value'),
    tests: figure('tests'),
    skill: figure('skill'),
    luck: figure('luck'),
    rating: figure('rating'),
    basis: plays.some(({ basis }) => basis === 'mean') ? 'mean' : (plays[0]?.basis ?? null),
    blind: study.blind,
    optimum: study.start?.value ?? null,
    bots: solo ? study.bots : [],
    firstMoves: firstMoves(study.scenario, plays, solo ? study.start : null),
  };
}

/** A bot is rated on the very rounds that each student played, so that a late joiner is compared fairly. */
function overall(rated: Play[], studies: Study[], bots: BotId[]): Debrief['overall'] {
  const students = sampleOf(rated, MEASURES.rating);
  return {
    rating: figureOf(students),
    bots: bots.map((bot, i) => {
      const ratingIn = (play: Play): number | null => studies[play.scenario].bots[i].rating;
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
    (key) => momentsOf(points.map((point) => point[key])).squares,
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
  return {
    groups: samples.map(({ rating, value, tests }, group) => ({
      group,
      rating: figureOf(rating),
      value: figureOf(value),
      tests: figureOf(tests),
    })),
    differences: samples.flatMap((a, first) =>
      samples.slice(first + 1).map((b, step) => ({
        first,
        second: first + 1 + step,
        rating: groupDifference(a.rating, b.rating),
        value: groupDifference(a.value, b.value),
      })),
    ),
  };
}

function marketFigures(plays: Play[], { blind, start }: Study): MarketFigures | null {
  const shared = plays.filter((play) => !isSolo(play));
  const alone = plays.filter(isSolo);
  const both = (figure: (measure: typeof MEASURES.value) => Figure | null): MarketFigures['solo'] => {
    const [value, tests] = [figure(MEASURES.value), figure(MEASURES.tests)];
    return value && tests && { value, tests };
  };
  const market = both((measure) => figureOf(sampleOf(shared, measure)));
  if (!market) return null;
  return {
    scenario: shared[0].scenario,
    rounds: [...new Set(shared.map(({ round }) => round))],
    blind,
    soloOptimum: start?.value ?? null,
    market,
    solo: both((measure) => figureOf(sampleOf(alone, measure))),
    difference: both((measure) => pairedDifference(sampleOf(shared, measure), sampleOf(alone, measure))),
  };
}
