export type { BotId } from '../shared/bots/catalogue.ts';
export type { Solution } from '../shared/bots/expected-values.ts';
export { type ErrorCode, ShortlistError } from '../shared/errors.ts';
export { parseScenario } from '../shared/model/parse-scenario.ts';
export type { Scenario } from '../shared/model/scenario.ts';
export type { ScenarioFile } from '../shared/model/scenario-file.ts';
export type { ClientEvents, ServerEvents } from '../shared/protocol/events.ts';
export type { RoundFile } from '../shared/protocol/round-file.ts';
export type { Reveal, SeatView } from '../shared/protocol/views.ts';
export type { BotMove, BotScript, BotView } from '../shared/tournament/bot-script.ts';
export type { BotResult, PairResult, TournamentResult } from '../shared/tournament/result.ts';
export type { Explanation } from './explanation.ts';
export { loadScenario } from './files/load-scenario.ts';
export {
  explain,
  type PlayedRound,
  play,
  runTournament,
  type SolveOptions,
  solve,
  startRound,
  type TournamentOptions,
} from './library.ts';
export type { SteppedRound } from './stepped-round.ts';
