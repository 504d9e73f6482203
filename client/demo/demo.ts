/** Only `guarita demo` adds this tag, and only it serves the /demo endpoints. */
export const isDemo = document.querySelector('meta[name="guarita-demo"]') !== null;
