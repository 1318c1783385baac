export { board } from './board.ts';
export { common } from './common.ts';
export { bots, scenarios } from './content.ts';
export { dealTexts } from './deals.ts';
export { home } from './home.ts';
export { room } from './room.ts';
export { rules } from './rules.ts';
