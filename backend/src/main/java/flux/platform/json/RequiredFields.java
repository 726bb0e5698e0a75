package flux.platform.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import flux.protocol.EmptyIfAbsent;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** Makes a record's component required unless it is {@code @Nullable}, so input cannot defeat the null checker. */
public final class RequiredFields extends SimpleModule {
    public static boolean isOptional(RecordComponent component) {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static Nulls whenAbsent(RecordComponent component) {
        if (component.isAnnotationPresent(EmptyIfAbsent.class)) {
            return Nulls.AS_EMPTY;
        }
        return isOptional(component) ? Nulls.SET : Nulls.FAIL;
    }

    @Override
    public void setupModule(SetupContext context) {
        context.insertAnnotationIntrospector(new NopAnnotationIntrospector() {
            @Override
            public JsonSetter.Value findSetterInfo(Annotated member) {
                if (member instanceof AnnotatedParameter parameter
                        && parameter.getDeclaringClass().isRecord()) {
                    var component = parameter.getDeclaringClass().getRecordComponents()[parameter.getIndex()];
                    return JsonSetter.Value.construct(whenAbsent(component), Nulls.FAIL);
                }
                return JsonSetter.Value.empty();
            }
        });
    }
}
