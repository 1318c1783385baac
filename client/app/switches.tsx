import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { navigate } from '../lib/address.ts';
import { prefer, preferences } from '../lib/preferences.ts';
import { playSound } from '../lib/sound.ts';
import { common } from '../messages/common.ts';
import { LANGUAGES } from '../messages/language.ts';
import { Button } from '../ui/button.tsx';

/** The language and the sound. */
export function Switches(): JSX.Element {
  const [sound, setSound] = useState(preferences().sound);
  const toggleSound = (): void => {
    prefer({ sound: !sound });
    setSound(!sound);
    playSound('pass');
  };
  const changeLanguage = (language: string): void => {
    prefer({ language });
    // Opening the same address again draws the page in the new language. A seat in a room is taken up again.
    navigate(location.href, { replace: true });
  };
  return (
    <div class="switches">
      <select
        aria-label={common.language}
        value={document.documentElement.lang}
        onChange={(event) => changeLanguage(event.currentTarget.value)}
      >
        {LANGUAGES.map((code) => (
          <option key={code} value={code} lang={code}>
            {new Intl.DisplayNames(code, { type: 'language' }).of(code)}
          </option>
        ))}
      </select>
      <Button
        kind="quiet"
        size="small"
        icon={sound ? 'sound' : 'muted'}
        aria-label={common.sound}
        aria-pressed={sound}
        onClick={toggleSound}
      />
    </div>
  );
}
