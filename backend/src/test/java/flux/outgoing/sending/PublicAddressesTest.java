package flux.outgoing.sending;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pure function of bytes. Nothing here is looked up or connected to. */
class PublicAddressesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "0.255.255.255",
                "10.0.0.0",
                "10.255.255.255",
                "100.64.0.0",
                "100.127.255.255",
                "127.0.0.1",
                "127.255.255.255",
                "168.63.129.16",
                "169.254.0.0",
                "169.254.255.255",
                "172.16.0.0",
                "172.31.255.255",
                "192.0.0.1",
                "192.0.2.1",
                "192.88.99.1",
                "192.168.0.0",
                "192.168.255.255",
                "198.18.0.0",
                "198.19.255.255",
                "198.51.100.1",
                "203.0.113.1",
                "224.0.0.1",
                "240.0.0.1",
                "255.255.255.255"
            })
    void anAddressOffTheInternetIsRefusedHoweverItIsWrapped(String literal) throws UnknownHostException {
        assertThat(spellingsOf(literal)).noneMatch(PublicAddresses::include);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.0.0.0",
                "9.255.255.255",
                "11.0.0.0",
                "100.63.255.255",
                "100.128.0.0",
                "126.255.255.255",
                "128.0.0.0",
                "169.253.255.255",
                "169.255.0.0",
                "172.15.255.255",
                "172.32.0.0",
                "192.167.255.255",
                "192.169.0.0",
                "198.17.255.255",
                "198.20.0.0",
                "223.255.255.255"
            })
    void itsNextDoorNeighbourIsNot(String literal) throws UnknownHostException {
        assertThat(spellingsOf(literal)).allMatch(PublicAddresses::include);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "::",
                "::1",
                "::7f00:1",
                "::ffff:0:7f00:1",
                "64:ff9b:1::1",
                "100::1",
                "2001::1",
                "2001:1ff::1",
                "2001:db8::1",
                "2002:7f00:1::",
                "3fff::1",
                "4000::",
                "fc00::1",
                "fdff::1",
                "fe80::1",
                "fec0::1",
                "ff02::1"
            })
    void inIpv6AllButGlobalUnicastIsRefusedAndSoAreTunnels(String literal) throws UnknownHostException {
        assertThat(PublicAddresses.include(InetAddress.getByName(literal).getAddress()))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2001:200::", "2001:db9::", "2003::", "2a00::"})
    void globalUnicastIsPublic(String literal) throws UnknownHostException {
        assertThat(PublicAddresses.include(InetAddress.getByName(literal).getAddress()))
                .isTrue();
    }

    /** Plain, mapped into IPv6, and behind NAT64. */
    private static List<byte[]> spellingsOf(String ipv4) throws UnknownHostException {
        var hex = HexFormat.of().formatHex(InetAddress.getByName(ipv4).getAddress());
        return Stream.of("", "00000000000000000000ffff", "0064ff9b0000000000000000")
                .map(prefix -> HexFormat.of().parseHex(prefix + hex))
                .toList();
    }
}
