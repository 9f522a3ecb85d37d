import type { z } from 'zod';
import type { Engine } from '../engine/engine.js';
import type { Services } from '../service/services.js';

/** What a tool works with. `engine` applies the caller's rate limit. */
export interface Context extends Services {
  engine: () => Promise<Engine>;
}

export interface Tool<Shape extends z.ZodRawShape = z.ZodRawShape> {
  name: string;
  description: string;
  input: Shape;
  run(input: z.infer<z.ZodObject<Shape>>, context: Context): Promise<object>;
}

export const tool = <Shape extends z.ZodRawShape>(definition: Tool<Shape>): Tool<Shape> => definition;
