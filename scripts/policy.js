// The page's content security policy. Captions come from strangers' links, so nothing but our own code may run.

/** Where the scripts, the styles and the fetched files of the site come from. */
const OWN = { script: "'self'", style: "'self'", fetched: "'self'" };

export function policyTag({ script, style, fetched } = OWN) {
  const directives = [
    "default-src 'none'",
    `script-src ${script} 'wasm-unsafe-eval'`,
    `style-src ${style}`,
    `connect-src ${fetched}`,
    "worker-src 'self' blob:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${directives.join("; ")}" />`;
}
