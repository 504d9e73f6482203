import { useEffect, useState } from 'react';

/** What was typed, once the typing pauses. */
export function useSettled(text: string, pauseMs: number): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), pauseMs);
    return () => clearTimeout(timer);
  }, [text, pauseMs]);
  return settled;
}

/** For a search box. */
export function useSettledText(text: string): string {
  return useSettled(text, 180).trim();
}
