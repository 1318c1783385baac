import { Markup, markup } from './markup.ts';
import type { Sheet } from './wording.ts';

// A report is a file that stands alone, so it repeats the few colours of client/styles/tokens.css that it needs.
const STYLE = new Markup(`
:root{color-scheme:light dark;--page:#0d5650;--card:#fffdf8;--ink:#201d2b;--soft:#5d5868;--line:#d8cfbb;--accent:#2d3fd3}
@media (prefers-color-scheme:dark){:root{--page:#081f20;--card:#222130;--ink:#f1ecdf;--soft:#b0abbd;--line:#3a384c;--accent:#a0acff}}
body{margin:0;background:var(--page);color:var(--ink);font:16px/1.5 system-ui,sans-serif}
main{max-width:60rem;margin:auto;padding:2rem 1rem}
h1,h2{font-family:ui-rounded,Nunito,system-ui,sans-serif;overflow-wrap:anywhere}h1{margin:0;font-size:2rem}h2{margin:0;font-size:1.3rem}h3{margin:1.75rem 0 .25rem;font-size:1rem}
p,li{overflow-wrap:anywhere}p{margin:.25rem 0}.soft{color:var(--soft);font-size:.9rem}
section{margin-top:1.5rem;padding:clamp(1rem,3vw,1.75rem);border:1px solid var(--line);border-radius:14px;background:var(--card)}
.verdict{margin:1rem 0;padding-left:.75rem;border-left:3px solid var(--accent)}
.scrolling{overflow-x:auto;margin:.75rem 0}svg{display:block;min-width:38rem}
table{width:100%;border-collapse:collapse;font-size:.875rem;font-variant-numeric:tabular-nums}
th,td{padding:.45rem .6rem;border-bottom:1px solid var(--line);text-align:right;white-space:nowrap}
main:has(th:nth-child(12)){max-width:76rem}
th{color:var(--soft);font-weight:600}.text{text-align:left}
dt{margin-top:.75rem;font-weight:600}dd{margin:0;color:var(--soft)}
@media screen{main>:is(h1,p){color:#fff}main>.soft{color:#c2e5df}}
@media print{body{background:none}section{break-inside:avoid}}`);

/** One page with no script and nothing to fetch. */
export function reportPage(title: string, heading: string, sections: Markup, glossary: Record<string, string>): string {
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="format" content="shortlist-report 1">
<title>${title}</title><style>${STYLE}</style></head>
<body><main><p class="soft">Shortlist</p><h1>${heading}</h1>
${sections}
<section><h2>How to read it</h2><dl>${Object.entries(glossary).map(([term, meaning]) => markup`<dt>${term}</dt><dd>${meaning}</dd>`)}</dl></section>
</main></body></html>
`.text;
}

/** It scrolls sideways on a phone, so the keyboard must be able to reach it. */
export function scrolling(label: string, content: Markup): Markup {
  return markup`<div class="scrolling" role="group" tabindex="0" aria-label="${label}">${content}</div>`;
}

export function table({ header, rows, textColumns }: Sheet): Markup {
  const align = (column: number): Markup | false => column < textColumns && markup` class="text"`;
  return markup`<table><thead><tr>${header.map((cell, i) => markup`<th scope="col"${align(i)}>${cell}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${row.map((cell, i) => markup`<td${align(i)}>${cell}</td>`)}</tr>\n`)}</tbody></table>`;
}
