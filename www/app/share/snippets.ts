// The HTML that puts a view into another page, and whether others can reach its address.

/** A live figure's attributes, without its link. An empty text is an attribute with no value. */
export type Attributes = Record<string, string>;

const quoted = (text: string): string =>
  text.replaceAll("&", "&amp;").replace(/["<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function frameSnippet(source: string, title: string): string {
  const look = 'width="800" height="620" allow="fullscreen" style="border: 0; max-width: 100%"';
  return `<iframe src="${quoted(source)}" title="${quoted(title)}" ${look}></iframe>`;
}

export function figurePage(link: URL, attributes: Attributes): string {
  return new URL(`figure.html?${new URLSearchParams(attributes)}${link.hash}`, link).href;
}

export function elementSnippet(link: URL, attributes: Attributes): string {
  // A page on a disk may not load a module.
  const [type, file] =
    link.protocol === "file:" ? ["defer", "portal-figure.standalone.js"] : ['type="module"', "portal-figure.js"];
  const written = Object.entries({ ...attributes, link: link.hash }).map(([name, value]) =>
    value ? `${name}="${quoted(value)}"` : name,
  );
  return `<script ${type} src="${quoted(new URL(file, link).href)}"></script>\n<portal-figure ${written.join(" ")}></portal-figure>`;
}

const LOCAL_NAME = /^[^.:]*$|\.(localhost|local|lan|internal|home\.arpa)$/;
const LOCAL_V4 = /^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+){2,3}$/;
const LOCAL_V6 = /^\[(::1?\]|f[cd][\da-f]{2}:|fe80:)/;

export const isLocal = ({ protocol, hostname }: URL): boolean =>
  !protocol.startsWith("http") || [LOCAL_NAME, LOCAL_V4, LOCAL_V6].some((pattern) => pattern.test(hostname));
