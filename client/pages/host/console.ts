import { useState } from 'preact/hooks';
import type { Request, RequestName } from '../../../shared/protocol/requests.ts';
import type { HostView } from '../../../shared/protocol/views.ts';
import type { Watched } from '../../classroom/overview.tsx';
import type { Reach } from '../../classroom/reach.tsx';
import type { Connection } from '../../lib/connection.ts';
import { type Action, useAction } from '../../lib/hooks.ts';

/** What every part of the console is given. */
export interface ConsoleProps extends Watched<HostView> {
  reach: Reach;
}

export interface Commands extends Action {
  /** `done` is shown once the server has accepted the request. */
  send<Name extends RequestName>(name: Name, message: Request<Name>, done?: string): Promise<void>;
  done: string;
}

export function useCommands(connection: Connection): Commands {
  const action = useAction();
  const [done, setDone] = useState('');
  const send: Commands['send'] = (name, message, said = '') => {
    const carryOut = async (): Promise<void> => {
      setDone('');
      await connection.ask(name, message);
      // In a large room the next push may be seconds away, and until then the request would look ignored.
      await connection.refresh();
      setDone(said);
    };
    return action.run(carryOut, JSON.stringify([name, message]));
  };
  return { ...action, done, send };
}

export function passLink({ joinLink }: Reach, pass: string): string {
  return `${joinLink}#pass=${pass}`;
}
