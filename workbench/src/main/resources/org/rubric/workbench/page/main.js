import { render } from "preact";
import { App } from "./app.js";
import { html } from "./common/html.js";

render(html`<${App} />`, /** @type {HTMLElement} */ (document.getElementById("app")));
