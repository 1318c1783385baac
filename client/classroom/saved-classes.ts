import type { HostView, RoomInfo } from '../../shared/protocol/views.ts';
import { recall, remember } from '../lib/storage.ts';

/** A class that this device is a host of. */
export interface SavedClass extends Pick<RoomInfo, 'code' | 'title' | 'kind'> {
  hostToken: string;
  savedAt: number;
}

/** Latest first. */
export function savedClasses(): SavedClass[] {
  return recall<SavedClass[]>('classes') ?? [];
}

export function savedHostToken(code: string | undefined): string | undefined {
  return savedClasses().find((saved) => saved.code === code)?.hostToken;
}

export function saveClass({ room: { code, title, kind } }: HostView, hostToken: string): void {
  if (savedHostToken(code) === hostToken) return;
  forgetClass(code);
  remember('classes', [{ code, title, kind, hostToken, savedAt: Date.now() }, ...savedClasses()]);
}

export function forgetClass(code: string): void {
  remember(
    'classes',
    savedClasses().filter((saved) => saved.code !== code),
  );
}
