import { expectCellsEqualReference, expectEqualsReference } from "../../../validation/engine-suite.js";
import { wasmEngine } from "../src/index.js";

expectEqualsReference(wasmEngine);
expectCellsEqualReference(wasmEngine);
