declare module 'bpmn-moddle' {
  export interface Warning {
    message: string;
    element?: { id?: string };
    property?: string;
  }

  export class BpmnModdle {
    fromXML(xml: string): Promise<{ rootElement: object; warnings: Warning[] }>;
  }
}

declare module 'bpmnlint/rules/*' {
  export default function rule(): object;
}

declare module 'bpmnlint/lib/test-rule.js' {
  export default function testRule(options: { moddleRoot: object; rule: object }): { id: string; message: string }[];
}
