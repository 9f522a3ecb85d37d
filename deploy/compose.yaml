# The server, Operaton, PostgreSQL and Keycloak. docs/access-patterns.md says how to make the secrets.
name: cprmv

x-tokens: &tokens # Tokens name the address that people use; the keys come over the inner network.
  CPRMV_OIDC_ISSUER: ${KEYCLOAK_URL:-http://localhost:8081}/realms/ronl
  CPRMV_OIDC_JWKS_URL: http://keycloak:8080/realms/ronl/protocol/openid-connect/certs

x-service: &service
  restart: unless-stopped
  depends_on:
    postgres:
      condition: service_healthy

services:
  cprmv:
    <<: *service
    build: ..
    ports: ['127.0.0.1:8000:8000']
    volumes: ['state:/state']
    environment:
      <<: *tokens
      CPRMV_BASE_URL: ${CPRMV_BASE_URL:-http://localhost:8000}
      DATABASE_URL: postgres://audit@postgres/audit
      PGPASSWORD: ${AUDIT_DB_PASSWORD:?}
      M2M_ALLOWED_CLIENTS: operaton-mcp-client
      OPERATON_BASE_URL: http://operaton:8080/engine-rest
      OPERATON_TOKEN_URL: http://keycloak:8080/realms/ronl/protocol/openid-connect/token
      OPERATON_CLIENT_ID: cprmv-server
      OPERATON_CLIENT_SECRET: ${GATEWAY_CLIENT_SECRET:?}

  operaton:
    <<: *service
    build: operaton
    ports: ['127.0.0.1:8080:8080']
    environment:
      <<: *tokens
      ENGINE_ALLOWED_CLIENTS: cprmv-server,operaton-mcp-client
      OPERATON_BPM_ADMINUSER_ID: admin
      OPERATON_BPM_ADMINUSER_PASSWORD: ${COCKPIT_PASSWORD:?}
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/operaton
      SPRING_DATASOURCE_USERNAME: operaton
      SPRING_DATASOURCE_PASSWORD: ${OPERATON_DB_PASSWORD:?}

  keycloak:
    <<: *service
    image: keycloak/keycloak:26.4.7
    command: start --import-realm
    ports: ['127.0.0.1:8081:8080']
    volumes: ['./keycloak:/opt/keycloak/data/import:ro']
    environment:
      KC_HOSTNAME: ${KEYCLOAK_URL:-http://localhost:8081}
      KC_HTTP_ENABLED: 'true'
      KC_CACHE: local
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?}
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?}
      GATEWAY_CLIENT_SECRET: ${GATEWAY_CLIENT_SECRET:?}
      MCP_CLIENT_SECRET: ${MCP_CLIENT_SECRET:?}
      PORTAL_URL: ${PORTAL_URL:-http://localhost:5173}

  postgres:
    image: postgres:15
    restart: unless-stopped
    volumes: ['database:/var/lib/postgresql/data', './postgres:/docker-entrypoint-initdb.d:ro']
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      AUDIT_DB_PASSWORD: ${AUDIT_DB_PASSWORD:?}
      OPERATON_DB_PASSWORD: ${OPERATON_DB_PASSWORD:?}
      KEYCLOAK_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?}
    healthcheck:
      # Over TCP, which opens only when the databases are made.
      test: pg_isready --host 127.0.0.1
      interval: 2s
      retries: 60

volumes:
  state:
  database:
