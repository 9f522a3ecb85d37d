package nl.cprmv.operaton;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.springframework.core.env.Environment;

/** Whoever can deploy can run code, so the engine does not start where others could reach it unchecked. */
final class ExposureCheck {
  private ExposureCheck() {}

  static void require(Environment settings) {
    if (isLoopback(settings.getProperty("server.address", ""))) return;
    if (!EngineRestSecurity.hasIssuer(settings)) {
      throw new IllegalStateException("Beyond loopback, /engine-rest must check tokens. Set CPRMV_OIDC_ISSUER.");
    }
    if (settings.getProperty("operaton.bpm.admin-user.id", "").isBlank()
        || settings.getProperty("operaton.bpm.admin-user.password", "").isBlank()) {
      throw new IllegalStateException("Beyond loopback, the first visitor must not become the administrator. "
          + "Set OPERATON_BPM_ADMINUSER_ID and OPERATON_BPM_ADMINUSER_PASSWORD.");
    }
  }

  private static boolean isLoopback(String address) {
    try {
      // An empty address is every interface to the server, but loopback to InetAddress.
      return !address.isBlank() && InetAddress.getByName(address).isLoopbackAddress();
    } catch (UnknownHostException unknown) {
      return false;
    }
  }
}
