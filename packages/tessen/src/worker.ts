import { work } from "@tessen/engine";
import { createShare } from "@tessen/site/pipeline";

work(createShare);
