import { groupBy } from '../../group-by.ts';
import type { TournamentResult } from '../result.ts';

/** What says nothing about a submission's owner: Moodle's ending of a folder's name, and the usual name of the file. */
const FILLER = /_\d+_assignsubmission_file_?(?=[\\/])|[\\/]bot\.\w+(\.txt)?(?=\)?$)/g;

/** The result with shorter names for submissions, for people to read. Names that would become alike stay as they are. */
export function withShortNames(result: TournamentResult): TournamentResult {
  const shortened = ({ name }: { name: string }): string => name.replace(FILLER, '');
  const alike = groupBy(result.bots, shortened);
  const bots = result.bots.map((bot) => {
    const name = shortened(bot);
    return name && alike.get(name)?.length === 1 ? { ...bot, name } : bot;
  });
  return { ...result, bots };
}
