import type { JSX } from 'preact';

const PATHS = {
  check: 'M4 13l5 5L20 6',
  cross: 'M6 6l12 12M18 6L6 18',
  info: 'M12 11v6M12 7v.1M12 2a10 10 0 100 20 10 10 0 000-20',
  warning: 'M12 10v4M12 17.5v.1M12 3L2 21h20z',
  clock: 'M12 7v5l3 2M12 2a10 10 0 100 20 10 10 0 000-20',
  search: 'M16 16l5 5M10.5 3a7.5 7.5 0 100 15 7.5 7.5 0 000-15',
  star: 'M12 3l2.8 5.9 6.2.8-4.6 4.4 1.2 6.4-5.6-3.2-5.6 3.2 1.2-6.4L3 9.7l6.2-.8z',
  play: 'M7 4v16l13-8z',
  pause: 'M8 5v14M16 5v14',
  left: 'M15 5l-7 7 7 7',
  right: 'M9 5l7 7-7 7',
  plus: 'M12 5v14M5 12h14',
  download: 'M12 3v12M7 11l5 5 5-5M4 21h16',
  copy: 'M9 9h12v12H9zM5 15H3V3h12v2',
  lock: 'M5 11h14v10H5zM8 11V7a4 4 0 018 0v4',
  sound: 'M3 9v6h4l5 4V5L7 9zM16 9a4 4 0 010 6M18.5 6a8 8 0 010 12',
  muted: 'M3 9v6h4l5 4V5L7 9zM16 9l6 6M22 9l-6 6',
  calendar: 'M4 6h16v15H4zM4 11h16M8 3v4M16 3v4',
  bulb: 'M9 18h6M10 22h4M9 15a6.5 6.5 0 116 0z',
  people: 'M9 4a4 4 0 100 8 4 4 0 000-8M2 21a7 6 0 0114 0M17 5a4 4 0 010 7M22 21a7 6 0 00-3-5',
  chart: 'M3 20h18M4 15l5-5 4 3 7-8',
  bot: 'M4 8h16v12H4zM12 8V4M9 13v2M15 13v2',
};

export type IconName = keyof typeof PATHS;

/** Decoration only: put words beside it. */
export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
