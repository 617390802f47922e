import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { IDEAS_JSON_SCHEMA, ideasSchema } from '../../lib/draft/answers/ideas';
import { repairSettings } from '../../lib/settings/repair';
import { replyTools } from '../../lib/worker/tools';

const tools = replyTools(
  { earlier: [{ author: 'Lee', text: 'Old news' }], context: [] },
  repairSettings({}),
);

test.each([
  ['ideas', IDEAS_JSON_SCHEMA, ideasSchema()],
  ...tools.map(({ declaration, schema }) => [declaration.name, declaration.parameters, schema]),
])('what the model is told about %s is what its answer is checked against', (_, told, checked) => {
  const { $schema: _dialect, ...expected } = z.toJSONSchema(checked);
  expect(told).toEqual(expected);
});
