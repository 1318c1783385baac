import type { Scenario } from '../model/scenario.ts';
import { oneLine } from '../tournament/bot-script.ts';
import { frame } from '../tournament/report/charts.ts';
import { Markup, markup } from '../tournament/report/markup.ts';
import type { BotTree } from './bot-tree.ts';
import { figureFor } from './wording.ts';

/** What is written at one move: the move, and its worth. */
function labelsFor(scenario: Scenario, digits: number, longestName: number): (tree: BotTree) => [string, string] {
  const figure = figureFor(scenario, digits);
  return ({ move: { kind, candidate, atLeast }, worth, cut }) => {
    const name = oneLine(scenario.candidates[candidate].name, 80);
    const shown = name.length > longestName ? `${name.slice(0, longestName - 1)}…` : name;
    return [
      `${kind} ${shown} (#${candidate})${atLeast === undefined ? '' : ` ≥ ${atLeast}`}`,
      `${worth === null ? 'worth out of reach' : `worth ${figure(worth)}`}${cut ? ', and play goes on' : ''}`,
    ];
  };
}

export function treeText(scenario: Scenario, root: BotTree): string {
  const labelsOf = labelsFor(scenario, 6, 80);
  const linesOf = (tree: BotTree, lead: string, indent: string): string[] => [
    lead + labelsOf(tree).join(', '),
    ...tree.branches.flatMap(({ answer, tree: next }, i) => {
      const isLast = i === tree.branches.length - 1;
      return linesOf(next, `${indent}${isLast ? '└' : '├'}─ ${answer}: `, `${indent}${isLast ? ' ' : '│'}  `);
    }),
  ];
  return linesOf(root, '', '').join('\n');
}

const BOX = { height: 40, pitch: 48, gap: 64, perLetter: 7.2 };
const MARGIN = { side: 16, top: 64 };
const STYLE =
  new Markup(`<style>.chart .move{fill:none;stroke:var(--soft)}.chart .hire{fill:var(--accent);fill-opacity:.14;stroke:var(--accent)}
.chart .edge{fill:none;stroke:var(--soft)}.chart .cut{stroke-dasharray:4 3}</style>`);

/** Play runs from left to right, with a pass above a fail. Each end of a line of play has a row of its own. */
export function treeSvg(scenario: Scenario, root: BotTree, title: string): string {
  const labelsOf = labelsFor(scenario, 4, 22);
  const longest = (tree: BotTree): number =>
    Math.max(...labelsOf(tree).map(({ length }) => length), ...tree.branches.map((branch) => longest(branch.tree)));
  const boxWidth = 20 + BOX.perLetter * longest(root);
  const legend = 'A worth is the expected payoff still to come from that move on.';
  const parts: Markup[] = [];
  let [rows, right] = [0, MARGIN.side + 8.5 * Math.max(title.length, legend.length)];

  /** Draws a move and all that follows it, and gives the height of its middle. */
  function draw(tree: BotTree, x: number): number {
    const nextX = x + boxWidth + BOX.gap;
    const ends = tree.branches.map((branch) => draw(branch.tree, nextX));
    const y =
      ends.length > 0 ? (ends[0] + ends[ends.length - 1]) / 2 : MARGIN.top + BOX.pitch * rows++ + BOX.height / 2;
    const [move, worth] = labelsOf(tree);
    const edges = tree.branches.map(
      ({ answer }, i) => markup`<path class="edge" d="M${x + boxWidth} ${y}h16V${ends[i]}H${nextX}"/>
<text class="soft" x="${nextX - 8}" y="${ends[i] - 5}" text-anchor="end">${answer}</text>`,
    );
    const kind = `${tree.move.kind === 'hire' ? 'hire' : 'move'}${tree.cut ? ' cut' : ''}`;
    parts.push(markup`${edges}<rect class="${kind}" x="${x}" y="${y - BOX.height / 2}" width="${boxWidth}" height="${BOX.height}" rx="6"/>
<text x="${x + 10}" y="${y - 3}">${move}</text><text class="soft" x="${x + 10}" y="${y + 13}">${worth}</text>\n`);
    right = Math.max(right, x + boxWidth);
    return y;
  }

  draw(root, MARGIN.side);
  const body = markup`${STYLE}<text x="${MARGIN.side}" y="24" font-weight="600" font-size="15">${title}</text>
<text class="soft" x="${MARGIN.side}" y="44">${legend}</text>${parts}`;
  const [width, height] = [Math.ceil(right + MARGIN.side), MARGIN.top + BOX.pitch * rows + 8];
  // Without a size of its own, a viewer would shrink a large tree until nothing could be read.
  return `${frame(title, height, body, width).text.replace('<svg ', `<svg width="${width}" height="${height}" `)}\n`;
}
