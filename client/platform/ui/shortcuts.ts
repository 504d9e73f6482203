import { useEffect } from 'react';

/** The ids that eMAG's Alt+1, Alt+2 and Alt+3 lead to. */
export const landmarks = { content: 'conteudo', menu: 'menu', search: 'busca' };

const targetByKey: Record<string, string> = {
  Digit1: landmarks.content,
  Digit2: landmarks.menu,
  Digit3: landmarks.search,
};

function targetOf(event: KeyboardEvent): string | undefined {
  // On a Brazilian keyboard "/" is AltGr+Q, so modifiers do not rule it out.
  if (event.key === '/' && !event.metaKey) {
    const typing = event.target instanceof Element && event.target.matches('input, textarea');
    return typing ? undefined : landmarks.search;
  }
  return event.altKey && !event.ctrlKey ? targetByKey[event.code] : undefined;
}

function moveFocus(event: KeyboardEvent): void {
  const id = targetOf(event);
  const target = id && document.getElementById(id);
  if (!target) return;
  event.preventDefault();
  target.focus();
}

export function useShortcuts(): void {
  useEffect(() => {
    document.addEventListener('keydown', moveFocus);
    return () => document.removeEventListener('keydown', moveFocus);
  }, []);
}
