// What `furlong` runs first. All else is in parts, which load as they are needed.
import { main } from "./index.ts";

main();
