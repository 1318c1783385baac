import { ShortlistError } from '../../shared/errors.ts';
import { buildScenario, type ScenarioSpec } from '../../shared/model/scenario.ts';
import { advance, type Chain, type Question } from '../../shared/research/annealing.ts';
import { type SolvedCase, type SolveRequest, solveCase } from '../../shared/research/solve-case.ts';

export interface CaseTask extends SolveRequest {
  scenario: ScenarioSpec;
}

export function solveOneCase({ scenario, ...request }: CaseTask): SolvedCase {
  return solveCase(buildScenario(scenario), request);
}

export interface ChainTask {
  question: Question;
  chain: Chain;
  until: number;
}

/** An error loses its class on the way between threads, so a refusal is sent as its text. */
export function advanceChain({ question, chain, until }: ChainTask): Chain | string {
  try {
    return advance(question, chain, until);
  } catch (error) {
    if (error instanceof ShortlistError) return error.message;
    throw error;
  }
}
