import { bundle, script } from "./rollup.shared.js";

export default [...bundle(".", "dist"), ...script(".", "dist")];
