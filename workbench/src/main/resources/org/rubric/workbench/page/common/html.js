import htm from "htm";
import { h } from "preact";

/** Builds elements from a template. Whatever is put into it stays text, and is never read as HTML. */
export const html = htm.bind(h);
