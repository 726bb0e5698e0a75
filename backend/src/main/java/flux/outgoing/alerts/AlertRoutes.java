package flux.outgoing.alerts;

import flux.identity.signin.SessionHolders;
import flux.outgoing.sending.Sender;
import flux.outgoing.sending.Target;
import flux.platform.Ids;
import flux.platform.Settings;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.access.Role;
import flux.sync.Listener;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;

/** A manager's own choice, for the browser that they are signed in on. */
@Path("/approval-alerts")
public class AlertRoutes {
    /** {@code publicKey} is the {@code applicationServerKey} to subscribe with. */
    public record AlertSettings(String publicKey, boolean subscribed) {}

    /** As a browser's {@code PushSubscription} writes itself. */
    public record AlertSubscription(String endpoint, BrowserKeys keys) {}

    public record BrowserKeys(String p256dh, String auth) {
        public BrowserKeys {
            Require.that(PushKeys.isPublicKey(p256dh), "p256dh", "must be a P-256 public key in base64url");
            Require.that(PushKeys.isAuthKey(auth), "auth", "must be 16 bytes in base64url");
        }
    }

    private final Access access;
    private final Database database;
    private final SessionHolders sessions;
    private final PushKeys keys;
    private final Sender sender;
    private final Settings settings;

    AlertRoutes(
            Access access,
            Database database,
            SessionHolders sessions,
            PushKeys keys,
            Sender sender,
            Settings settings) {
        this.access = access;
        this.database = database;
        this.sessions = sessions;
        this.keys = keys;
        this.sender = sender;
        this.settings = settings;
    }

    @GET
    @Needs(value = Capability.HEAR_OF_APPROVALS, to = "See whether this session is told of approvals by Web Push")
    public AlertSettings read() {
        var sessionId = sessions.presentSession();
        var subscription = database.atGate(transaction -> Subscription.ofSession(transaction, sessionId));
        return new AlertSettings(keys.publicKey(), subscription.isPresent());
    }

    @PUT
    @Needs(value = Capability.HEAR_OF_APPROVALS, to = "Be told by Web Push of what you may decide, until you sign out")
    public void subscribe(AlertSubscription given) {
        var target = Target.parse("endpoint", given.endpoint());
        Require.that(target.isSecure() || settings.webhooksAllowPrivate(), "endpoint", "must start with https://");
        sender.requireAllowed("endpoint", target);
        var subscription = new Subscription(
                Ids.next(),
                sessions.presentSession(),
                target.url(),
                given.keys().p256dh(),
                given.keys().auth());
        var user = access.user();
        var branchId = user.role() == Role.SUPER_ADMIN
                ? Listener.EVERY_BRANCH
                : user.locationIds().get(0);
        database.atGate(transaction -> {
            subscription.save(transaction, branchId);
            return subscription;
        });
    }

    @DELETE
    @Needs(value = Capability.HEAR_OF_APPROVALS, to = "Stop being told of approvals in this session")
    public void unsubscribe() {
        var sessionId = sessions.presentSession();
        database.atGate(transaction ->
                Subscription.ofSession(transaction, sessionId).map(subscription -> subscription.drop(transaction)));
    }
}
