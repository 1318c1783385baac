import { useRef, useState } from 'preact/hooks';
import { ShortlistError } from '../../shared/errors.ts';
import type { Request, RequestName } from '../../shared/protocol/requests.ts';
import type { Connection } from '../lib/connection.ts';
import { UnreachableError } from '../lib/errors.ts';
import { type Action, useAction } from '../lib/hooks.ts';
import { host as t } from '../messages/host.ts';

export interface Commands extends Action {
  /** `done` is shown once the server has accepted the request. */
  send<Name extends RequestName>(name: Name, message: Request<Name>, done?: string): Promise<void>;
  done: string;
}

/** Sends a host's requests, one after the other. */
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
  // An unanswered request may have taken effect, so its warning outlasts the outage and stays until the next press.
  const unanswered = useRef(false);
  unanswered.current = !action.busy && (unanswered.current || action.error instanceof UnreachableError);
  const warning = action.error ? t.unanswered : t.backAfterUnanswered;
  return { ...action, error: unanswered.current ? new ShortlistError('invalid', warning) : action.error, done, send };
}
