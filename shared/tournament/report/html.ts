import { overallRanking } from '../overall.ts';
import type { TournamentResult } from '../result.ts';
import { intervalChart, lineChart } from './charts.ts';
import { Markup, markup } from './markup.ts';
import { withShortNames } from './short-names.ts';
import { sweepCharts } from './sweep-charts.ts';
import {
  extentOf,
  forfeitsOf,
  mistakesOf,
  overallSheet,
  pairsSheet,
  rulesOf,
  type Sheet,
  standingsSheet,
  verdictsOf,
  yardsticksLine,
} from './wording.ts';

const STYLE = new Markup(`
:root{color-scheme:light dark;--page:#f6f1e6;--card:#fffdf8;--ink:#201d2b;--soft:#5d5868;--line:#d8cfbb;--accent:#2d3fd3}
@media (prefers-color-scheme:dark){:root{--page:#16151e;--card:#222130;--ink:#f1ecdf;--soft:#b0abbd;--line:#3a384c;--accent:#a0acff}}
body{margin:0;background:var(--page);color:var(--ink);font:16px/1.5 system-ui,sans-serif}
main{max-width:60rem;margin:auto;padding:2rem 1rem}
h1,h2{font-family:Charter,"Noto Serif",Georgia,serif;overflow-wrap:anywhere}h1{margin:0;font-size:2rem}h2{margin:0;font-size:1.3rem}h3{margin:1.75rem 0 .25rem;font-size:1rem}
p,li{overflow-wrap:anywhere}p{margin:.25rem 0}.soft{color:var(--soft);font-size:.9rem}
section{margin-top:1.5rem;padding:clamp(1rem,3vw,1.75rem);border:1px solid var(--line);border-radius:14px;background:var(--card)}
.verdict{margin:1rem 0;padding-left:.75rem;border-left:3px solid var(--accent)}
.scrolling{overflow-x:auto;margin:.75rem 0}svg{display:block;min-width:38rem}
table{width:100%;border-collapse:collapse;font-size:.875rem;font-variant-numeric:tabular-nums}
th,td{padding:.45rem .6rem;border-bottom:1px solid var(--line);text-align:right;white-space:nowrap}
th{color:var(--soft);font-weight:600}.text{text-align:left}
dt{margin-top:.75rem;font-weight:600}dd{margin:0;color:var(--soft)}
@media print{body{background:none}section{break-inside:avoid}}`);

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

/** One page with no script and nothing to fetch. */
export function renderHtml(results: readonly TournamentResult[]): string {
  const played = results.filter(({ rounds }) => rounds > 0).map(withShortNames);
  const names = [...new Set(results.map(({ scenario }) => scenario.name))];
  const overall = played.length > 1 && overallRanking(played);
  const charts = sweepCharts(played).map((chart) => scrolling(chart.title, lineChart(chart)));
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="format" content="shortlist-report 1">
<title>Tournament: ${names.join(', ')}</title><style>${STYLE}</style></head>
<body><main><p class="soft">Shortlist</p><h1>Tournament report</h1>
${played.length === 0 && markup`<section><p>No round was finished.</p></section>`}
${overall ? markup`<section><h2>Overall</h2><p class="soft">A rating is 0 for hiring untested and 1 for perfect play.</p>${scrolling('Overall', table(overallSheet(overall)))}</section>` : false}
${charts.length > 0 && markup`<section><h2>Across the sweep</h2><p class="soft">The figures are in the tables below.</p>${charts}</section>`}
${played.map((result, i) => resultSection(result, played.length > 1 ? ` ${i + 1}` : ''))}
<section><h2>How to read it</h2><dl>${Object.entries(GLOSSARY).map(([term, meaning]) => markup`<dt>${term}</dt><dd>${meaning}</dd>`)}</dl></section>
</main></body></html>
`.text;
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

/** It scrolls sideways on a phone, so the keyboard must be able to reach it. */
function scrolling(label: string, content: Markup): Markup {
  return markup`<div class="scrolling" role="group" tabindex="0" aria-label="${label}">${content}</div>`;
}

function table({ header, rows, textColumns }: Sheet): Markup {
  const align = (column: number): Markup | false => column < textColumns && markup` class="text"`;
  return markup`<table><thead><tr>${header.map((cell, i) => markup`<th scope="col"${align(i)}>${cell}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${row.map((cell, i) => markup`<td${align(i)}>${cell}</td>`)}</tr>\n`)}</tbody></table>`;
}
