-- One database and one owner for each service, so that a script in the engine cannot touch the audit log.
\getenv audit_password AUDIT_DB_PASSWORD
\getenv operaton_password OPERATON_DB_PASSWORD
\getenv keycloak_password KEYCLOAK_DB_PASSWORD

CREATE ROLE audit LOGIN PASSWORD :'audit_password';
CREATE ROLE operaton LOGIN PASSWORD :'operaton_password';
CREATE ROLE keycloak LOGIN PASSWORD :'keycloak_password';

CREATE DATABASE audit OWNER audit;
CREATE DATABASE operaton OWNER operaton;
CREATE DATABASE keycloak OWNER keycloak;

REVOKE ALL ON DATABASE audit, operaton, keycloak FROM PUBLIC;
