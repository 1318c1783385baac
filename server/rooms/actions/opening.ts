import type { Checked } from '../../../shared/protocol/requests.ts';
import { policyOf } from '../policies/index.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { refuse } from './create.ts';

/** The opening time to store. One that is not in the future means that the homework is open. */
export function openingTime(opensAt: number | null, closesAt: number, now: number): number | null {
  if (opensAt === null || opensAt <= now) return null;
  if (opensAt >= closesAt) refuse('The opening time must be before the closing time.');
  return opensAt;
}

export function setOpening(edit: RoomEdit, request: Checked<'class:opening'>): void {
  const { room, now } = edit;
  policyOf(room).checkSelfPaced();
  const opensAt = openingTime(request.opensAt, room.closesAt ?? 0, now.wall);
  if (opensAt === room.opensAt) return;
  if (room.round > 0) refuse('A student has begun this homework, so it cannot open later. Pause it instead.');
  edit.record({ type: 'opening-moved', opensAt });
}
