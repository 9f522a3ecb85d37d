import { bpmnExecutable } from './bpmn-executable.js';
import { bpmnId } from './bpmn-id.js';
import { bpmnRef } from './bpmn-ref.js';
import { bpmnSchema } from './bpmn-schema.js';
import type { Check } from './check.js';
import { condBoolean } from './cond-boolean.js';
import { condConverted } from './cond-converted.js';
import { condField } from './cond-field.js';
import { condSyntax } from './cond-syntax.js';
import { condType } from './cond-type.js';
import { condValue } from './cond-value.js';
import { decisionMissing } from './decision-missing.js';
import { decisionUnknown } from './decision-unknown.js';
import { gatewayFlows } from './gateway-flows.js';
import { LINT_CHECKS } from './lint.js';
import { mapExtract } from './map-extract.js';
import { mapHits } from './map-hits.js';
import { mapMissing } from './map-missing.js';
import { mapOutputs } from './map-outputs.js';
import { mapUnknown } from './map-unknown.js';
import { mapWrapped } from './map-wrapped.js';
import { nameCase } from './name-case.js';
import { nameUnderscore } from './name-underscore.js';
import { reservedDefault } from './reserved-default.js';
import { reservedOutput } from './reserved-output.js';
import { reservedWrite } from './reserved-write.js';
import { resultUnused } from './result-unused.js';
import { ttlInvalid } from './ttl-invalid.js';
import { ttlMissing } from './ttl-missing.js';

export const CHECKS: readonly Check[] = [
  bpmnSchema,
  bpmnId,
  bpmnRef,
  bpmnExecutable,
  ...LINT_CHECKS,
  ttlMissing,
  ttlInvalid,
  gatewayFlows,
  decisionMissing,
  decisionUnknown,
  resultUnused,
  mapMissing,
  mapUnknown,
  mapOutputs,
  mapHits,
  mapWrapped,
  mapExtract,
  condSyntax,
  condType,
  condConverted,
  condValue,
  condField,
  condBoolean,
  nameUnderscore,
  nameCase,
  reservedWrite,
  reservedDefault,
  reservedOutput,
];
