package flux.platform.http;

import flux.protocol.access.Capability;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A route's row of the permission table. A GET needs leave to view; any other method needs leave to act. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Needs {
    Capability value();

    /** What the route does, for the OpenAPI document. */
    String to();

    /** Whether a till may call it with its own credential. */
    boolean tills() default false;
}
