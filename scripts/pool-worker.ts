/** The script that each process of the pool runs. */
import { serve } from "../runner/serve.ts";
import { loadEntries } from "./catalogue.ts";

serve(loadEntries);
