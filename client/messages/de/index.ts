export { board } from './board.ts';
export { common } from './common.ts';
export { bots, scenarios } from './content.ts';
export { home } from './home.ts';
export { learn } from './learn.ts';
export { recap } from './recap.ts';
export { room } from './room.ts';
