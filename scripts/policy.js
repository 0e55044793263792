// The page's content security policy. Captions come from strangers' links, so nothing but our own code may run.

/**
 * In a sandboxed iframe WebKit takes 'self' to mean no site at all, and the build cannot know the site's name. So
 * www/app/policy.ts puts that name in the place of these schemes, before the page reads anything from a link.
 */
const SITE = "'self' http: https:";

/** Where the scripts, the styles and the fetched files of the site come from. */
const OWN = { script: SITE, style: SITE, fetched: SITE };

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
