import { SqliteStore } from '../../../server/store/sqlite.ts';
import { scratchFolder } from '../../support/cli.ts';
import { storeSuite } from '../../support/store-suite.ts';

storeSuite(() => {
  const folder = scratchFolder();
  return async () => SqliteStore.open(folder);
});
