import type { JSX } from 'preact';
import { useAction } from '../lib/hooks.ts';
import { useConnection } from '../lib/use-connection.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import { enterLevel, playLadder } from './ladder.ts';

interface LadderButtonProps {
  level: number;
  label: string;
  /** Goes to the match even if the level's idea has not been shown. */
  straight?: boolean;
  minor?: boolean;
}

/** Starts a ladder match. It has a connection of its own, because a seat's belongs to the room that has ended. */
export function LadderButton({ level, label, straight, minor }: LadderButtonProps): JSX.Element {
  const { connection } = useConnection();
  const { run, busy, error } = useAction();
  const start = (): Promise<void> => (straight ? playLadder : enterLevel)(connection, level);
  return (
    <>
      <Button kind={minor ? 'quiet' : 'primary'} inactive={busy} onClick={() => run(start)}>
        {label}
      </Button>
      <ErrorNotice error={error} />
    </>
  );
}
