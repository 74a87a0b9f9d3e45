import { againstPeers } from "../measure.mjs";

export default () => againstPeers("money", "255922564.39", { cobol: 0.25 }).rows;
