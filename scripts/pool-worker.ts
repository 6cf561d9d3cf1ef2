/** The script that each process of the pool runs. */
import { serve } from "../runner/serve.ts";
import { loadCatalogue } from "./catalogue.ts";

serve(loadCatalogue());
