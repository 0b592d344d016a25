package org.crewbook.platform.http;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;

/** Tells clients apart by their network address. */
public final class ClientNetwork {
    private ClientNetwork() {}

    /** Whoever has one IPv6 address has its whole /64. */
    public static String of(String clientAddress) {
        if (!clientAddress.matches("[\\p{XDigit}.]*:[\\p{XDigit}:.]*")) {
            return clientAddress;
        }
        try {
            // In brackets it is only parsed, never looked up.
            InetAddress address = InetAddress.getByName("[" + clientAddress + "]");
            return address instanceof Inet6Address
                    ? HexFormat.of().formatHex(address.getAddress(), 0, Long.BYTES)
                    : address.getHostAddress();
        } catch (UnknownHostException malformed) {
            return clientAddress;
        }
    }
}
