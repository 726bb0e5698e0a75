package flux.identity.signin;

import flux.audit.AuditLog;
import flux.platform.db.Database;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/auth/sessions")
public class SessionRoutes {
    private final Database database;
    private final Challenge challenge;
    private final AccessTokens tokens;

    SessionRoutes(Database database, Challenge challenge, AccessTokens tokens) {
        this.database = database;
        this.challenge = challenge;
        this.tokens = tokens;
    }

    @GET
    @Needs(value = Capability.SIGN_IN, to = "List where you are signed in")
    public Page<Sessions.OwnSession> list(@BeanParam Paging paging) {
        var account = challenge.caller();
        var presentId = tokens.presentedSession().orElseThrow();
        return database.atGate(transaction -> Sessions.of(transaction, account, presentId, paging));
    }

    @DELETE
    @Path("/{id}")
    @Needs(value = Capability.SIGN_IN, to = "End one of your sessions, if it has not ended")
    public void end(@RestPath UUID id) {
        endBy("delete from sessions where user_id = ? and id = ?", id);
    }

    @DELETE
    @Needs(value = Capability.SIGN_IN, to = "End all your sessions but this one")
    public void endOthers() {
        endBy(
                "delete from sessions where user_id = ? and id <> ?",
                tokens.presentedSession().orElseThrow());
    }

    private void endBy(String deletion, UUID sessionId) {
        var account = challenge.caller();
        database.atGate(account.home(), transaction -> {
            int ended = transaction.execute(deletion, account.id(), sessionId);
            if (ended > 0) {
                AuditLog.write(transaction, AuditLog.entry(account.person(), "session.revoke", account.id(), "", null));
            }
            return ended;
        });
    }
}
