import { vi } from "vitest";

// Files that share a process each load the source anew. After an edit, vitest would otherwise reload only a part of it.
vi.resetModules();
