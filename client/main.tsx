import './lib/array-copies.ts';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/surfaces.css';
import './styles/layout.css';
import { render } from 'preact';
import { App } from './app/app.tsx';
import { renderDespiteTranslation } from './lib/browser-translation.ts';
import { ignoreDoubleTaps } from './lib/double-tap.ts';

// zod, where a page loads it, would otherwise try `eval`, which the content security policy forbids.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

ignoreDoubleTaps();
renderDespiteTranslation();

// The script in index.html replaces this element with a message if the page cannot work here.
const root = document.getElementById('app');
if (root) render(<App />, root);
