import { randomUUID } from 'node:crypto';
import { startKeycloak } from '../../scripts/keycloak.js';
import { startOperaton } from '../../scripts/operaton.js';
import { startPostgres } from '../../scripts/postgres.js';
import { freePort } from '../../scripts/service.js';
import { atFileEnd } from '../support/clean-up.js';
import { folderWith } from '../support/server.js';

const ending = (service) => (atFileEnd(service.stop), service);

/** PostgreSQL, Keycloak and Operaton as deploy/compose.yaml joins them, without containers. */
export async function startPlatform() {
  const secret = randomUUID();
  const passwords = { AUDIT_DB_PASSWORD: secret, OPERATON_DB_PASSWORD: secret, KEYCLOAK_DB_PASSWORD: secret };
  const postgres = ending(await startPostgres(passwords));
  const at = `127.0.0.1:${postgres.port}`;
  const port = await freePort();
  const issuer = `http://127.0.0.1:${port}/realms/ronl`;
  const [keycloak, operaton] = await Promise.all([
    startKeycloak(folderWith(), port, {
      KC_DB_URL: `jdbc:postgresql://${at}/keycloak`,
      KC_DB_USERNAME: 'keycloak',
      KC_DB_PASSWORD: secret,
      KC_BOOTSTRAP_ADMIN_USERNAME: 'admin',
      KC_BOOTSTRAP_ADMIN_PASSWORD: secret,
      GATEWAY_CLIENT_SECRET: `cprmv-server-${secret}`,
      MCP_CLIENT_SECRET: `operaton-mcp-client-${secret}`,
      PORTAL_URL: 'https://portal.example',
    }).then(ending),
    startOperaton(folderWith(), {
      env: {
        CPRMV_OIDC_ISSUER: issuer,
        CPRMV_OIDC_JWKS_URL: `${issuer}/protocol/openid-connect/certs`,
        ENGINE_ALLOWED_CLIENTS: 'cprmv-server,operaton-mcp-client',
        OPERATON_BPM_ADMINUSER_ID: 'admin',
        OPERATON_BPM_ADMINUSER_PASSWORD: secret,
        SPRING_DATASOURCE_URL: `jdbc:postgresql://${at}/operaton`,
        SPRING_DATASOURCE_USERNAME: 'operaton',
        SPRING_DATASOURCE_PASSWORD: secret,
      },
    }).then(ending),
  ]);

  async function token(form, realm = 'ronl') {
    const url = `${keycloak.url}/realms/${realm}/protocol/openid-connect/token`;
    const answer = await (await fetch(url, { method: 'POST', body: new URLSearchParams(form) })).json();
    if (!answer.access_token) throw new Error(JSON.stringify(answer));
    return { authorization: `Bearer ${answer.access_token}` };
  }
  const login = (client_id, username, realm) =>
    token({ grant_type: 'password', client_id, username, password: secret }, realm);
  const master = () => login('admin-cli', 'admin', 'master');

  /** A user of the realm, as the headers of a token of the portal. A password grant stands in for the browser. */
  async function user(username, role, attributes) {
    const headers = { ...(await master()), 'content-type': 'application/json' };
    const admin = (method, path, body) =>
      fetch(`${keycloak.url}/admin/realms/ronl/${path}`, { method, headers, body: JSON.stringify(body) });
    const [portal] = await (await admin('GET', 'clients?clientId=portal')).json();
    await admin('PUT', `clients/${portal.id}`, { ...portal, directAccessGrantsEnabled: true });
    const credentials = [{ type: 'password', value: secret }];
    const made = await admin('POST', 'users', { username, enabled: true, attributes, credentials });
    const id = made.headers.get('location').split('/').pop();
    await admin('POST', `users/${id}/role-mappings/realm`, [await (await admin('GET', `roles/${role}`)).json()]);
    return { id, headers: await login('portal', username) };
  }

  return {
    secret,
    issuer,
    postgres,
    operaton,
    user,
    master,
    client: (client_id) =>
      token({ grant_type: 'client_credentials', client_id, client_secret: `${client_id}-${secret}` }),
    databaseUrl: `postgres://audit:${secret}@${at}/audit`,
    engineSettings: {
      operatonBaseUrl: operaton.url,
      operatonTokenUrl: `${issuer}/protocol/openid-connect/token`,
      operatonClientId: 'cprmv-server',
      operatonClientSecret: `cprmv-server-${secret}`,
    },
  };
}

/** A process that decides, and then waits in one task. */
export const processOf = (key, task = 'c:candidateGroups="caseworker"') => `<definitions
  xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:c="http://camunda.org/schema/1.0/bpmn"
  xmlns:ronl="https://example.org/ronl" targetNamespace="https://example.org/proef">
  <!-- ronl:documentRef="commentaar" -->
  <process id="${key}" isExecutable="true" c:historyTimeToLive="30">
    <startEvent id="begin" c:formRef="formulier" c:formRefBinding="deployment"/>
    <sequenceFlow id="f1" sourceRef="begin" targetRef="bereken"/>
    <businessRuleTask id="bereken" c:decisionRef="fietsvergoeding" c:decisionRefTenantId="\${null}"
      c:resultVariable="uitkomst" c:mapDecisionResult="singleResult"/>
    <sequenceFlow id="f2" sourceRef="bereken" targetRef="beoordeel"/>
    <userTask id="beoordeel" name="Beoordeel" c:formRef="formulier" c:formRefBinding="deployment"
      ronl:documentRef="besluit" ${task}/>
    <sequenceFlow id="f3" sourceRef="beoordeel" targetRef="einde"/>
    <endEvent id="einde"/>
  </process>
</definitions>`;
