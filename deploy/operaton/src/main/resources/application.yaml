# /engine-rest asks for no credentials, so it listens on loopback unless SERVER_ADDRESS says otherwise.
server.address: 127.0.0.1
spring:
  main.banner-mode: 'off'
  datasource.url: jdbc:h2:mem:operaton;DB_CLOSE_DELAY=-1
