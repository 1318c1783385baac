import { BOT_CATALOGUE, type BotId } from '../../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { TREE_LIMITS } from '../../../shared/limits.ts';
import { buildScenario, type ScenarioSpec } from '../../../shared/model/scenario.ts';
import { type BotTree, botTree } from '../../../shared/research/bot-tree.ts';
import { treeSvg, treeText } from '../../../shared/research/tree-report.ts';
import { type Budget, OverBudgetError } from '../../../shared/solve/budget.ts';
import { oneLine } from '../../../shared/tournament/bot-script.ts';
import { rulesOf } from '../../../shared/tournament/report/wording.ts';
import { botMoveOf } from '../../stepped-round.ts';
import { printJson } from '../options.ts';
import { STANDARD_OUTPUT, writeOutput } from '../output-files.ts';
import { showProgress } from '../terminal.ts';
import type { SolveFlags } from './flags.ts';

/** `head` is the start of the JSON document. */
export async function showTree(
  spec: ScenarioSpec,
  bot: BotId,
  budget: Budget,
  { depth, svg, json }: SolveFlags,
  head: object,
): Promise<void> {
  const scenario = buildScenario(spec);
  let tree: BotTree;
  try {
    tree = botTree(scenario, bot, budget, svg === undefined ? TREE_LIMITS.moves : TREE_LIMITS.drawnMoves, depth);
  } catch (error) {
    if (!(error instanceof OverBudgetError)) throw error;
    throw new ShortlistError('too_large', `The ${bot} bot is out of reach. ${error.message}`);
  } finally {
    showProgress('');
  }
  const rules = rulesOf({ scenario: spec, mode: 'solo', firms: 1 });
  const title = `${BOT_CATALOGUE[bot].name} on ${oneLine(spec.name, 80)}: ${rules}`;
  if (json) printJson({ ...head, bot, tree: documentOf(tree) });
  else if (svg !== STANDARD_OUTPUT) process.stdout.write(`${title}\n\n${treeText(scenario, tree)}\n`);
  if (svg !== undefined) await writeOutput(svg, treeSvg(scenario, tree, title));
}

function documentOf({ move, worth, branches, cut }: BotTree): object {
  const following = Object.fromEntries(branches.map(({ answer, tree }) => [answer, documentOf(tree)]));
  return { move: botMoveOf(move), worth, ...following, ...(cut && { cut }) };
}
