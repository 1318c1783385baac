/** What any scenario may hold. `totalValues` counts a repeated candidate's values once. */
export const SCENARIO_LIMITS = {
  candidates: 10_000,
  tests: 10_000,
  hires: 10_000,
  values: 10_000,
  totalValues: 200_000,
  largestNumber: 1e15,
  nameLength: 80,
  textLength: 600,
} as const;

/** What a server accepts. A room's scenario travels to every phone, so it is held to less than a file. */
export const SERVER_LIMITS = {
  candidates: 1_000,
  tests: 1_000,
  /** When time runs out, the server fills every open place of every seat before it answers anyone. */
  hires: 50,
  totalValues: 20_000,
  /** Over all of a class's different scenarios. */
  classValues: 100_000,
  rounds: 10_000,
  plannedRounds: 50,
  /** How often one student's round of homework can be reset. */
  resets: 20,
  /** How often one roster entry can be claimed and given back. */
  releases: 5,
  /** How often one student's personal link can be replaced. */
  newPasses: 20,
  /** How often a class's list can be replaced, and likewise its rounds. Each change is stored as a whole copy. */
  replacements: 200,
  /** A large list or plan can be replaced only as often as its copies fit into this size. */
  replacedBytes: 50_000_000,
  /** A room that has stored this much starts no further round. A class of 10,000 on deals needs about 20 MB a round. */
  roomBytes: 2_000_000_000,
  /** A daily is played alone, or with a few friends. */
  dailySeats: 20,
  assistants: 50,
  treatments: 6,
  seats: 10_000,
  nameLength: 60,
  seconds: 86_400,
  /** A full roster must fit in one message. */
  messageBytes: 4_000_000,
  fileBytes: 5_000_000,
} as const;

export const MARKET_FIRMS = { min: 2, max: 6 } as const;

/** The moves that a strategy's tree may hold in all, in a drawing, and on one line of play. */
export const TREE_LIMITS = { moves: 10_000, drawnMoves: 500, depth: 200 } as const;
