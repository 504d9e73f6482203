import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { language } from '../platform/i18n/language.ts';
import { App } from './App.tsx';

document.documentElement.lang = language.tag;

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root.');
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
