// The last module of functions.js: by now every function is registered.
import { releaseCalls } from "./hold";

releaseCalls();
