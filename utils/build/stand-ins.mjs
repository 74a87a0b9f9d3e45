// An esbuild plugin that replaces packages which are slow to load.
import { fileURLToPath } from "node:url";

const STAND_INS = {
  "node-gyp-build-optional-packages": "lmdb-addon.cjs",
  "require-addon": "locks-addon.cjs",
  // lmdb imports MessagePack, which we never ask it to use.
  msgpackr: "nothing.cjs",
};

export const standIns = {
  name: "stand-ins",
  setup(build) {
    build.onResolve({ filter: new RegExp(`^(${Object.keys(STAND_INS).join("|")})$`) }, ({ path }) => ({
      path: fileURLToPath(new URL(`stand-ins/${STAND_INS[path]}`, import.meta.url)),
    }));
  },
};
