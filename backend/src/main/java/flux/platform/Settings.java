package flux.platform;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** The server's own settings. Each is also an environment variable: {@code pwaDir} is {@code FLUX_PWA_DIR}. */
@ConfigMapping(prefix = "flux")
public interface Settings {
    String VERSION = "1.1.0-dev";

    @WithDefault("pwa/dist")
    String pwaDir();

    @WithDefault("false")
    boolean demo();

    /** Whether the database is Flux's own, in the data folder. */
    @WithDefault("false")
    boolean embedded();

    /** How often to look whether a backup is due. */
    @WithDefault("10m")
    Duration backupRound();

    /** Whether the database is a Citus cluster. The launcher finds that out. */
    @WithDefault("false")
    boolean distributed();

    Optional<String> ownerPassword();

    /** The bearer token that opens {@code /q/metrics}. Without one, nothing does. */
    Optional<String> metricsToken();

    /** Whether webhooks and Web Push may go to addresses that are not on the public internet. */
    @WithDefault("false")
    boolean webhooksAllowPrivate();

    /** The e-mail or https address that push services are given, to reach whoever runs this server. */
    @WithDefault("flux@example.com")
    String pushContact();

    Optional<Integer> httpsPort();

    /** The certificate of the shop's own authority, under {@code --lan}. */
    Optional<String> lanAuthority();
}
