# Another SERVER_ADDRESS needs an issuer and an administrator: see ExposureCheck.
server.address: 127.0.0.1
spring:
  main.banner-mode: 'off'
  datasource.url: jdbc:h2:mem:operaton;DB_CLOSE_DELAY=-1
