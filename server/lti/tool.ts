import type { Logger } from 'pino';
import type { Reporter } from '../analysis/reporter.ts';
import type { Rooms } from '../rooms/rooms.ts';
import type { Archive } from '../rooms/storage/archive.ts';
import type { Store } from '../store/store.ts';
import type { LinkedClasses } from './linked-class.ts';
import type { PlatformServices } from './platform-services.ts';
import type { Platforms } from './platforms.ts';
import type { ToolKey } from './tool-key.ts';

/** What the work for a platform's classes needs. LTI calls a program such as Shortlist a tool. */
export interface Tool {
  store: Store;
  rooms: Rooms;
  archive: Archive;
  reporter: Reporter;
  log: Logger;
  key: ToolKey;
  platforms: Platforms;
  classes: LinkedClasses;
  services: PlatformServices;
}
