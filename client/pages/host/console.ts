import type { HostView } from '../../../shared/protocol/views.ts';
import type { Watched } from '../../classroom/overview.tsx';
import type { Reach } from '../../classroom/reach.tsx';

/** What every part of the console is given. */
export interface ConsoleProps extends Watched<HostView> {
  reach: Reach;
}

export function passLink({ joinLink }: Reach, pass: string): string {
  return `${joinLink}#pass=${pass}`;
}
