package flux.branches;

import flux.platform.SearchText;
import flux.protocol.Limits;
import flux.protocol.Require;
import org.jspecify.annotations.Nullable;

/** How a customer or a supplier is reached. */
public final class ContactDetails {
    private ContactDetails() {}

    public static void require(@Nullable String phone, @Nullable String email, @Nullable String address) {
        Require.length("phone", phone, Limits.CODE_LENGTH);
        Require.length("email", email, Limits.NAME_LENGTH);
        Require.note("address", address);
    }

    public static String orEmpty(@Nullable String detail) {
        return detail == null ? "" : detail.strip();
    }

    /** A phone number is found however it was spaced. */
    public static String searchText(String name, String phone) {
        return SearchText.ofContact(name, phone);
    }
}
