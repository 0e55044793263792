import { openPage } from "./app/open-page.tsx";
import { narrowPolicy } from "./app/policy.ts";
import { spawn } from "./solver/spawn.ts";
import { Workers } from "./solver/workers.ts";
import "./styles/index.css";

narrowPolicy();
openPage(new Workers(spawn));
