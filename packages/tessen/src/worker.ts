import { work } from "@tessen/engine";

work();
