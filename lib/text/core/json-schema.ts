import * as z from 'zod/mini';

export type JsonSchema = Record<string, unknown>;

/** Without the line that names the dialect, which some servers refuse. */
export function jsonSchemaOf(schema: z.ZodMiniType): JsonSchema {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema);
  return rest;
}
