import { useEffect, useState } from 'preact/hooks';
import { Connection } from './connection.ts';

/** A connection that lasts as long as the component. It counts as online until it has failed. */
export function useConnection(): { connection: Connection; online: boolean } {
  const [online, setOnline] = useState(true);
  const [connection] = useState(() => new Connection(setOnline));
  useEffect(() => () => connection.close(), [connection]);
  return { connection, online };
}
