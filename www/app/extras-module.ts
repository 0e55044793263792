export { DeckEditor } from "./deck/editor.tsx";
export { Export } from "./dialogs/export.tsx";
export { Gallery } from "./dialogs/gallery.tsx";
export { KeyList } from "./dialogs/key-list.tsx";
export { Share } from "./dialogs/share.tsx";
export { openFiles } from "./files/open.ts";
