import { againstPeers } from "../measure.mjs";

export default () => againstPeers("strings", "16777796", { cobol: 1 }).rows;
