import { bundle, script } from "./rollup.shared.js";

export default [...bundle(), ...script()];
