import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { common } from '../messages/common.ts';
import { Button } from './button.tsx';

/** Plain http has no clipboard API, so this falls back on copying a selection. */
async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const focused = document.activeElement as HTMLElement | null;
    const area = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
    area.style.cssText = 'position:fixed;top:0;opacity:0';
    // Outside an open dialog nothing can be selected.
    (document.querySelector('dialog[open]') ?? document.body).append(area);
    area.select();
    const copied = document.execCommand('copy');
    area.remove();
    focused?.focus();
    return copied;
  }
}

interface CopyProps {
  text: string;
  label?: string;
  size?: 'small';
  kind?: 'primary';
}

export function CopyButton({ text, label = common.copy, size, kind }: CopyProps): JSX.Element {
  const [copied, setCopied] = useState<boolean | null>(null);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(null), 2000) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);
  return (
    <>
      <Button
        icon={copied ? 'check' : 'copy'}
        size={size}
        kind={kind}
        onClick={async () => setCopied(await copyText(text))}
      >
        <span aria-live="polite">{copied ? common.copied : label}</span>
      </Button>
      {copied === false && <input readOnly value={text} aria-label={common.copyFailed} title={common.copyFailed} />}
    </>
  );
}
