import { openPage } from "./app/open-page.tsx";
import { spawn } from "./solver/spawn.ts";
import { Workers } from "./solver/workers.ts";
import "./styles/index.css";

openPage(new Workers(spawn));
