import { overallRanking } from '../overall.ts';
import type { TournamentResult } from '../result.ts';
import { intervalChart, lineChart } from './charts.ts';
import { type Markup, markup } from './markup.ts';
import { reportPage, scrolling, table } from './page.ts';
import { withShortNames } from './short-names.ts';
import { sweepCharts } from './sweep-charts.ts';
import {
  extentOf,
  forfeitsOf,
  mistakesOf,
  overallSheet,
  pairsSheet,
  rulesOf,
  standingsSheet,
  verdictsOf,
  yardsticksLine,
} from './wording.ts';

const GLOSSARY = {
  'Mean and interval': 'The mean value of the hire, with a forfeit counted as 0, and its 95% interval.',
  Skill: 'The optimum less what the bot’s moves lost against perfect play. It estimates the mean with far less noise.',
  Exact: 'The expected value from a solver, where one is known.',
  'Of optimum, of bound':
    'The mean as a share of the best possible strategy’s value, and of the reveal bound: the value of seeing one exact value more than there are tests.',
  'Hired best': 'How often the hire had the highest value of the draw.',
  Rank: 'One more than the number of bots that are shown to be better. “=” marks a bot that cannot be told apart from some other.',
  Pairs:
    'Differences are taken round by round. Each interval stands alone, while “told apart” allows for the number of pairs (Holm’s method, at 5%).',
};

export function renderHtml(results: readonly TournamentResult[]): string {
  const played = results.filter(({ rounds }) => rounds > 0).map(withShortNames);
  const names = [...new Set(results.map(({ scenario }) => scenario.name))];
  const overall = played.length > 1 && overallRanking(played);
  const charts = sweepCharts(played, 'Mean payoff, with 95% intervals', ({ bots }) =>
    bots.map(({ id, name, mean, interval }) => ({ id, name, y: mean, interval })),
  ).map((chart) => scrolling(chart.title, lineChart(chart)));
  const sections = markup`${played.length === 0 && markup`<section><p>No round was finished.</p></section>`}
${overall ? markup`<section><h2>Overall</h2><p class="soft">A rating is 0 for hiring untested and 1 for perfect play.</p>${scrolling('Overall', table(overallSheet(overall)))}</section>` : false}
${charts.length > 0 && markup`<section><h2>Across the sweep</h2><p class="soft">The figures are in the tables below.</p>${charts}</section>`}
${played.map((result, i) => resultSection(result, played.length > 1 ? ` ${i + 1}` : ''))}`;
  return reportPage(`Tournament: ${names.join(', ')}`, 'Tournament report', sections, GLOSSARY);
}

function resultSection(result: TournamentResult, number: string): Markup {
  const forfeits = forfeitsOf(result);
  const mistakes = result.bots.flatMap(mistakesOf);
  const exact = result.bots.some((bot) => bot.exact !== null) ? ' A stroke is the exact value.' : '';
  return markup`<section><h2>${result.scenario.name}</h2>
<p class="soft">${rulesOf(result)}. ${extentOf(result)}.</p>
${verdictsOf(result).map((verdict) => markup`<p class="verdict">${verdict}</p>`)}
${scrolling(`Chart${number}`, intervalChart(result))}
<p class="soft">A dot is a mean hired value, and its band the 95% interval.${exact} ${yardsticksLine(result)}</p>
<h3>Standings</h3>${scrolling(`Standings${number}`, table(standingsSheet(result)))}
${result.pairs.length > 0 && markup`<h3>Pair by pair</h3>${scrolling(`Pairs${number}`, table(pairsSheet(result)))}`}
${mistakes.length > 0 && markup`<h3>Costliest mistakes</h3><ul>${mistakes.map((text) => markup`<li>${text}</li>`)}</ul>`}
${forfeits.length > 0 && markup`<h3>First forfeits</h3><ul>${forfeits.map(({ text }) => markup`<li>${text}</li>`)}</ul>`}
</section>`;
}
