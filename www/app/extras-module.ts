export { DeckEditor } from "./deck/editor.tsx";
export { Gallery } from "./dialogs/gallery.tsx";
export { KeyList } from "./dialogs/key-list.tsx";
export { Export } from "./export/export.tsx";
export { openFiles } from "./files/open.ts";
export { Share } from "./share/share.tsx";
