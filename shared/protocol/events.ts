import type { Acknowledgement, Push, PushName } from './replies.ts';
import type { Request, RequestName } from './requests.ts';

/** The two halves of a typed client: `Socket<ServerEvents, ClientEvents>`. */
export type ServerEvents = { [Name in PushName]: (message: Push<Name>) => void };
export type ClientEvents = {
  [Name in RequestName]: (message: Request<Name>, acknowledge: (answer: Acknowledgement<Name>) => void) => void;
};
