package flux.outgoing.sending;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Tells the public internet from the addresses that lead into the shop, its server or its host's own network. */
public final class PublicAddresses {
    /** The addresses of this many bytes whose first {@code bits} are {@code prefix}. */
    private record Range(int length, int bits, BigInteger prefix) {
        static Range of(String literal, int bits) {
            try {
                return around(InetAddress.getByName(literal).getAddress(), bits);
            } catch (UnknownHostException notALiteral) {
                throw new IllegalArgumentException(notALiteral);
            }
        }

        static Range around(byte[] address, int bits) {
            var prefix = new BigInteger(1, address).shiftRight(Byte.SIZE * address.length - bits);
            return new Range(address.length, bits, prefix);
        }

        boolean holds(byte[] address) {
            return equals(around(address, bits));
        }
    }

    private static final List<Range> NOT_PUBLIC = List.of(
            Range.of("0.0.0.0", 8), // this network
            Range.of("10.0.0.0", 8), // private
            Range.of("100.64.0.0", 10), // behind a carrier's NAT
            Range.of("127.0.0.0", 8), // loopback
            Range.of("168.63.129.16", 32), // Azure's host, which only looks public
            Range.of("169.254.0.0", 16), // link-local, and clouds' metadata
            Range.of("172.16.0.0", 12), // private
            Range.of("192.0.0.0", 24), // protocols' own
            Range.of("192.0.2.0", 24), // documentation
            Range.of("192.88.99.0", 24), // 6to4 relays
            Range.of("192.168.0.0", 16), // private
            Range.of("198.18.0.0", 15), // benchmarks
            Range.of("198.51.100.0", 24), // documentation
            Range.of("203.0.113.0", 24), // documentation
            Range.of("224.0.0.0", 3), // multicast, reserved and broadcast
            Range.of("2001::", 23), // protocols' own, with Teredo's tunnels
            Range.of("2001:db8::", 32), // documentation
            Range.of("2002::", 16), // 6to4 tunnels
            Range.of("3fff::", 20)); // documentation

    /** All of IPv6 that is handed out. Loopback, link-local, unique local and multicast addresses lie outside it. */
    private static final Range GLOBAL_IPV6 = Range.of("2000::", 3);

    /** Mapped and NAT64 addresses, which lead to the IPv4 address that they end in. */
    private static final List<Range> CARRYING_IPV4 = List.of(
            Range.around(HexFormat.of().parseHex("00000000000000000000ffff00000000"), 96), Range.of("64:ff9b::", 96));

    private PublicAddresses() {}

    /** Takes the 4 or 16 bytes of an address. */
    public static boolean include(byte[] address) {
        if (CARRYING_IPV4.stream().anyMatch(range -> range.holds(address))) {
            return include(Arrays.copyOfRange(address, 12, 16));
        }
        return (address.length == 4 || GLOBAL_IPV6.holds(address))
                && NOT_PUBLIC.stream().noneMatch(range -> range.holds(address));
    }
}
