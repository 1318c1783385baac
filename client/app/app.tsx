import './shell.css';
import type { ComponentChildren, ComponentType, JSX } from 'preact';
import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import { type PageProps, pathSegments, watchAddress } from '../lib/address.ts';
import { preferences } from '../lib/preferences.ts';
import { common } from '../messages/common.ts';
import { chooseLanguage, loadLaterMessages } from '../messages/language.ts';
import { DialogHost } from '../ui/dialog.tsx';
import { loadPart } from '../ui/lazy.tsx';
import { Failure, Loading, NotFound } from '../ui/states.tsx';
import icon from './icon.svg';
import { StorageWatch } from './storage-watch.tsx';
import { Switches } from './switches.tsx';

interface PageModule {
  default: ComponentType<PageProps>;
  /** `bare` is the whole window, and `focused` has no navigation to tap by mistake. */
  frame?: 'bare' | 'focused';
  /** Whether all of the page's messages come in every language. Other pages are English throughout. */
  translated?: boolean;
}

interface OpenPage extends PageProps {
  id: number;
  name: string;
  page: PageModule;
}

/** The pages that lead to the first board are bundled with the app, which is smaller in all and saves a second request. */
const BUNDLED = import.meta.glob<PageModule>('../pages/{home,room}/page.tsx', { eager: true });
const ON_DEMAND = import.meta.glob<PageModule>(['../pages/*/page.tsx', '!../pages/{home,room}/page.tsx']);
const NAVIGATION = ['learn', 'teach', 'tournament', 'editor'] as const;

async function loadPage(name: string): Promise<PageModule> {
  try {
    return await loadPart(async () => {
      const path = `../pages/${name}/page.tsx`;
      const page = BUNDLED[path] ?? (await ON_DEMAND[path]?.()) ?? { default: NotFound, translated: true };
      await chooseLanguage(page.translated === true, preferences().language);
      if (!BUNDLED[path]) await loadLaterMessages();
      return page;
    });
  } catch (error) {
    return { default: () => <Failure error={error} heading="h1" onRetry={() => location.reload()} /> };
  }
}

function Guard({ children }: { children: ComponentChildren }): ComponentChildren {
  const [error] = useErrorBoundary((cause) => console.error(cause));
  return error ? <Failure error={error} heading="h1" onRetry={() => location.reload()} /> : children;
}

export function App(): JSX.Element {
  const [opened, setOpened] = useState<OpenPage | null>(null);

  useEffect(() => {
    let latest = 0;
    const open = async (): Promise<void> => {
      const id = ++latest;
      const [name = 'home', ...params] = pathSegments();
      const hash = location.hash.slice(1);
      const page = await loadPage(name);
      if (id !== latest) return;
      setOpened({ id, name, params, hash, page });
      if (id === 1) return;
      scrollTo(0, 0);
      document.querySelector('main')?.focus({ preventScroll: true });
    };
    watchAddress(open);
    void open();
  }, []);

  const frame = opened?.page.frame;
  return (
    <>
      {opened && frame !== 'bare' && (
        <header class="masthead">
          <a class="wordmark" href="./">
            <img src={icon} alt="" width="26" height="26" />
            Shortlist
          </a>
          {frame !== 'focused' && (
            <nav aria-label={common.navigation}>
              {NAVIGATION.map((name) => (
                <a key={name} href={name} aria-current={name === opened.name ? 'page' : undefined}>
                  {common.pages[name]}
                </a>
              ))}
            </nav>
          )}
          {opened.page.translated && <Switches />}
        </header>
      )}
      <StorageWatch />
      <main class={frame} tabIndex={-1}>
        {opened ? (
          <Guard key={opened.id}>
            <opened.page.default params={opened.params} hash={opened.hash} />
          </Guard>
        ) : (
          <Loading heading="h1" />
        )}
      </main>
      <DialogHost />
    </>
  );
}
