import { ranked, type TournamentResult } from '../result.ts';
import { type Axis, linearAxis, ratioAxis, resultAxis } from './axis.ts';
import { type Markup, markup } from './markup.ts';

export interface Series {
  name: string;
  points: { x: number; y: number; interval?: [number, number] | null }[];
}

export interface LineChart {
  title: string;
  xLabel: string;
  yLabel: string;
  series: Series[];
  /** A level to draw across the chart. */
  rule?: { y: number; label: string };
}

const WIDTH = 860;
const COLOURS = [
  '#5566e8',
  '#d9622b',
  '#1f9470',
  '#b052c9',
  '#b8860b',
  '#d6456f',
  '#2596b3',
  '#7d8590',
  '#6f9a1f',
  '#9c6644',
];

/** Each chart carries its own styles and ground, so that it also stands alone as a file. */
const STYLE = `.chart{--ground:#fffdf8;--ink:#201d2b;--soft:#5d5868;--grid:#e6dfcf;--accent:#2d3fd3;font:13px system-ui,sans-serif}
@media (prefers-color-scheme:dark){.chart{--ground:#222130;--ink:#f1ecdf;--soft:#b0abbd;--grid:#3a384c;--accent:#a0acff}}
.chart text{fill:var(--ink)}.chart .soft{fill:var(--soft)}.chart .grid{stroke:var(--grid)}
.chart .rule{stroke:var(--soft);stroke-dasharray:5 4}.chart .ground{fill:var(--ground)}
.chart .span{stroke:var(--accent);stroke-width:14;opacity:.35}.chart .mean{fill:var(--accent)}
.chart .exact{stroke:var(--ink);stroke-width:1.5}`;

export function frame(title: string, height: number, body: Markup, width = WIDTH): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" class="chart" viewBox="0 0 ${width} ${height}" role="img">
<title>${title}</title><style>${STYLE}</style><rect class="ground" width="${width}" height="${height}" rx="8"/>
${body}</svg>`;
}

function verticalGrid(axis: Axis, x: (value: number) => number, top: number, bottom: number): Markup[] {
  return axis.ticks.map(
    ({ value, label }) => markup`<path class="grid" d="M${x(value)} ${top}V${bottom}"/>
<text class="soft" x="${x(value)}" y="${bottom + 18}" text-anchor="middle">${label}</text>`,
  );
}

export const shorten = (name: string): string => (name.length > 26 ? `${name.slice(0, 25)}…` : name);

/** Each bot's mean as a dot on its interval, its exact value as a stroke, and the optimum as a dashed line. */
export function intervalChart(result: TournamentResult): Markup {
  const [left, right, top, pitch] = [200, WIDTH - 40, 30, 32];
  const bots = ranked(result);
  const axis = resultAxis(result, 7);
  const x = (value: number): number => left + axis.at(value) * (right - left);
  const bottom = top + pitch * bots.length;
  const rows = bots.map(({ name, mean, interval, exact }, place) => {
    const y = top + pitch * (place + 0.5);
    return markup`<text x="${left - 16}" y="${y + 4}" text-anchor="end">${shorten(name)}</text>
${interval && markup`<path class="span" d="M${x(interval[0])} ${y}H${x(interval[1])}"/>`}
${exact !== null && markup`<path class="exact" d="M${x(exact)} ${y - 10}v20"/>`}
<circle class="mean" cx="${x(mean)}" cy="${y}" r="4.5"/>`;
  });
  const optimum =
    result.optimal !== null &&
    markup`<path class="rule" d="M${x(result.optimal)} ${top - 6}V${bottom}"/>
<text class="soft" x="${x(result.optimal)}" y="${top - 12}" text-anchor="middle">optimum</text>`;
  const body = markup`${verticalGrid(axis, x, top, bottom)}${optimum}${rows}`;
  return frame('Mean hired value of each bot, with its 95% interval', bottom + 32, body);
}

/** Lines are named at their ends, so that colour is not needed to tell them apart. */
export function lineChart({ title, xLabel, yLabel, series, rule }: LineChart): Markup {
  const [left, right, top] = [64, WIDTH - 200, 60];
  const bottom = top + Math.max(280, 17 * series.length);
  const points = series.flatMap((line) => line.points);
  const xs = points.map((point) => point.x);
  const spansManyScales = Math.min(...xs) > 0 && Math.max(...xs) >= 16 * Math.min(...xs);
  const across = spansManyScales ? ratioAxis(xs) : linearAxis(xs, Math.min(8, new Set(xs).size));
  const up = linearAxis([...points.flatMap(({ y, interval }) => interval ?? [y]), ...(rule ? [rule.y] : [])], 6);
  const x = (value: number): number => left + across.at(value) * (right - left);
  const y = (value: number): number => bottom - up.at(value) * (bottom - top);

  const ends = series.map((line) => line.points[line.points.length - 1]);
  const labelAt = spread(
    ends.map((end) => y(end.y)),
    bottom,
  );
  const lines = series.map(({ name, points }, i) => {
    const colour = COLOURS[i % COLOURS.length];
    const marks = points.map(
      (point) =>
        markup`<circle cx="${x(point.x)}" cy="${y(point.y)}" r="2.5"/>${
          point.interval ? markup`<path d="M${x(point.x)} ${y(point.interval[0])}V${y(point.interval[1])}"/>` : null
        }`,
    );
    return markup`<g stroke="${colour}" fill="${colour}">${marks}
<polyline fill="none" stroke-width="2" points="${points.map((point) => markup`${x(point.x)},${y(point.y)} `)}"/>
<path stroke-dasharray="1 3" d="M${x(ends[i].x)} ${y(ends[i].y)}L${right + 22} ${labelAt[i]}"/></g>
<text x="${right + 26}" y="${labelAt[i] + 4}">${shorten(name)}</text>`;
  });
  const levels = up.ticks.map(
    ({ value, label }) => markup`<path class="grid" d="M${left} ${y(value)}H${right}"/>
<text class="soft" x="${left - 8}" y="${y(value) + 4}" text-anchor="end">${label}</text>`,
  );
  const level = rule
    ? markup`<path class="rule" d="M${left} ${y(rule.y)}H${right}"/>
<text class="soft" x="${left + 8}" y="${y(rule.y) - 6}">${rule.label}</text>`
    : null;
  const body = markup`<text x="16" y="24" font-weight="600" font-size="15">${title}</text>
<text class="soft" x="16" y="44">${yLabel}</text>
<text class="soft" x="${(left + right) / 2}" y="${bottom + 40}" text-anchor="middle">${xLabel}</text>
${verticalGrid(across, x, top, bottom)}${levels}${level}${lines}`;
  return frame(title, bottom + 54, body);
}

/** Moves labels apart, keeping their order and staying above the axis. */
function spread(wanted: number[], bottom: number): number[] {
  const gap = 17;
  const order = wanted.map((_, i) => i).sort((a, b) => wanted[a] - wanted[b]);
  const placed = [...wanted];
  let floor = 0;
  order.forEach((index, rank) => {
    placed[index] = Math.min(Math.max(wanted[index], floor), bottom - gap * (order.length - 1 - rank));
    floor = placed[index] + gap;
  });
  return placed;
}
