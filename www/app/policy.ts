/** Narrows the policy of scripts/policy.js from any site to this one. A browser enforces both. */
export function narrowPolicy(): void {
  const stated = document.querySelector<HTMLMetaElement>("meta[http-equiv=Content-Security-Policy]");
  const content = stated?.content.replaceAll("http: https:", new URL(location.href).origin);
  if (stated && content !== stated.content) stated.after(Object.assign(stated.cloneNode(), { content }));
}
