// Preloaded into a server under test and its worker threads. A room's solvers get only ROOM_POSITIONS positions, so a
// small scenario can be out of reach, and finding that out takes no time on any machine.
import { ROOM_BUDGET } from '../../dist/server/analysis/jobs.js';

ROOM_BUDGET.positions = Number(process.env.ROOM_POSITIONS);
