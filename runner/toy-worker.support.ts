import { serve } from "./serve.ts";
import { toyCatalogue } from "./toy.support.ts";

serve(async () => toyCatalogue());
