package nl.cprmv.operaton;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;
import org.springframework.security.web.SecurityFilterChain;

/** Puts /engine-rest, and nothing else, behind the tokens of listed clients. */
@Configuration
@EnableWebSecurity
@Conditional(EngineRestSecurity.WithIssuer.class)
class EngineRestSecurity {
  static boolean hasIssuer(Environment settings) {
    return !settings.getProperty("cprmv.oidc.issuer", "").isBlank();
  }

  static class WithIssuer implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      return hasIssuer(context.getEnvironment());
    }
  }

  @Bean
  SecurityFilterChain engineRest(HttpSecurity http, JwtDecoder decoder,
      @Value("${engine.allowed-clients:}") Set<String> clients) throws Exception {
    return http
        // The servlet path is what the server routed on, however the URL was spelled.
        .securityMatcher(request -> request.getServletPath().startsWith("/engine-rest"))
        .authorizeHttpRequests(requests -> requests.anyRequest()
            .access((caller, request) -> new AuthorizationDecision(isListed(caller.get(), clients))))
        .oauth2ResourceServer(server -> server.jwt(jwt -> jwt.decoder(decoder)))
        .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .csrf(csrf -> csrf.disable())
        .build();
  }

  /** A citizen's token has the same issuer and audience, so being valid is not enough. */
  private static boolean isListed(Authentication caller, Set<String> clients) {
    if (!(caller.getPrincipal() instanceof Jwt token)) return false;
    String client = token.getClaimAsString(token.hasClaim("azp") ? "azp" : "client_id");
    return client != null && clients.contains(client);
  }

  @Bean
  JwtDecoder decoder(@Value("${cprmv.oidc.issuer}") String issuer, @Value("${cprmv.oidc.jwks-url:}") String keys,
      @Value("${cprmv.oidc.audience:ronl-business-api}") String audience) {
    // Made at the first request, so that the engine can start before the issuer does.
    return new SupplierJwtDecoder(() -> {
      NimbusJwtDecoder decoder =
          (keys.isBlank() ? NimbusJwtDecoder.withIssuerLocation(issuer) : NimbusJwtDecoder.withJwkSetUri(keys))
              .jwsAlgorithm(SignatureAlgorithm.RS256)
              .jwsAlgorithm(SignatureAlgorithm.PS256)
              .jwsAlgorithm(SignatureAlgorithm.ES256)
              .build();
      decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(
          new JwtIssuerValidator(issuer),
          new JwtClaimValidator<List<String>>("aud", given -> given != null && given.contains(audience)),
          new JwtClaimValidator<Object>("exp", Objects::nonNull)));
      return decoder;
    });
  }
}
