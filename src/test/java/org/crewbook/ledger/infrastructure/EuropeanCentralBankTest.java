package org.crewbook.ledger.infrastructure;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.serviceUnavailable;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crewbook.testing.Refusals.assertRefused;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crewbook.ledger.application.transfer.ReferenceRateLoader;
import org.crewbook.ledger.domain.exchange.ReferenceRates;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;

class EuropeanCentralBankTest {

    // The bank's formats, with invented rates.
    private static final String XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <gesmes:Envelope xmlns:gesmes="http://www.gesmes.org/xml/2002-08-01" xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref">
              <Cube><Cube time='2025-03-14'><Cube currency='USD' rate='1.25'/><Cube currency='JPY' rate='160.50'/></Cube></Cube>
            </gesmes:Envelope>""";
    private static final String CSV = "Date, USD, JPY, CYP, \n14 March 2025, 1.2500, 160.50, N/A, \n";

    private final EuropeanCentralBank bank = new EuropeanCentralBank(false, URI.create("http://127.0.0.1/unused"));

    @Test
    void readsEachFormOfTheDailyFileAndCrossesByWayOfTheEuro() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("eurofxref.csv"));
            zip.write(CSV.getBytes(UTF_8));
        }

        ReferenceRates rates = bank.read(XML.getBytes(UTF_8));

        assertThat(List.of(bank.read(CSV.getBytes(UTF_8)), bank.read(zipped.toByteArray())))
                .containsOnly(rates);
        assertThat(Stream.of(rates.between("EUR", "USD"), rates.between("USD", "EUR"), rates.between("USD", "JPY"))
                        .map(rate -> rate.orElseThrow().toString()))
                .containsExactly("1.25", "0.8", "128.4");
        assertThat(rates.between("USD", "GBP")).isEmpty();
    }

    @Test
    void refusesAZeroRateAndOtherFiles() {
        assertRefused(() -> bank.read(XML.replace("1.25", "0").getBytes(UTF_8)), "RATE.FILE_BAD_RATE");
        assertRefused(() -> bank.read("<html/>".getBytes(UTF_8)), "RATE.FILE_UNKNOWN");
    }

    @Test
    void theFeedIsOffUnlessAskedFor() {
        assertThat(App.shared().bean(ReferenceRateLoader.class).isFeedOn()).isFalse();
    }

    @Test
    void theFeedLoadsRatesKeepsThemWhenTheBankIsDownAndYieldsToOneEnteredByHand() {
        WireMockServer server = new WireMockServer(
                WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());
        server.start();
        server.stubFor(get("/daily.xml").willReturn(ok(XML)));
        try (App app = App.withAdmin(
                Database.H2,
                "--crewbook.ecb.feed=true",
                "--crewbook.ecb.url=http://127.0.0.1:" + server.port() + "/daily.xml")) {
            Api api = app.admin();
            Object[] transfer = {
                "fromId",
                api.account("Dollars", null, "10"),
                "toId",
                api.account("Yen", null, "0", "JPY"),
                "amount",
                Api.usd("1"),
                "exchange",
                true
            };
            app.runJobs();

            server.stubFor(get("/daily.xml").willReturn(serviceUnavailable()));
            assertThatThrownBy(app.bean(ReferenceRateLoader.class)::run).hasMessageContaining("503");
            api.sendBytes("PUT", "/exchange-rates/ecb", XML.replace("03-14", "03-13"))
                    .expect(422, "RATE.FILE_OLDER");
            assertThat(api.post("/transfers", transfer).text("/credited/value")).isEqualTo("128");

            api.put("/exchange-rates/USD/JPY", "rate", "100").expect(200);
            assertThat(api.post("/transfers", transfer).text("/credited/value")).isEqualTo("100");
        } finally {
            server.stop();
        }
    }
}
