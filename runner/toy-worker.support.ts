import { serve } from "./serve.ts";
import { toyCatalogue } from "./toy.support.ts";

serve(Promise.resolve(toyCatalogue()));
