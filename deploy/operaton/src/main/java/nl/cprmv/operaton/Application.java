package nl.cprmv.operaton;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.security.oauth2.resource.servlet.OAuth2ResourceServerAutoConfiguration;
import org.springframework.boot.autoconfigure.security.servlet.SecurityAutoConfiguration;
import org.springframework.boot.autoconfigure.security.servlet.UserDetailsServiceAutoConfiguration;

// Spring's defaults would put a second login before the web apps, which have their own.
@SpringBootApplication(exclude = {
  SecurityAutoConfiguration.class,
  UserDetailsServiceAutoConfiguration.class,
  OAuth2ResourceServerAutoConfiguration.class
})
public class Application {
  public static void main(String[] args) {
    SpringApplication application = new SpringApplication(Application.class);
    application.addInitializers(context -> ExposureCheck.require(context.getEnvironment()));
    application.run(args);
  }
}
