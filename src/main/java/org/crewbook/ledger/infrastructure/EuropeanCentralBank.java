package org.crewbook.ledger.infrastructure;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipInputStream;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.exchange.ReferenceRateSource;
import org.crewbook.ledger.domain.exchange.ReferenceRates;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.sheets.DateColumn;
import org.crewbook.sheets.Sheet;
import org.crewbook.sheets.TextFile;
import org.crewbook.sheets.Xml;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;

/** Reads the bank's daily file in each form that it is published in: XML, CSV, and that CSV zipped. */
@Component
class EuropeanCentralBank implements ReferenceRateSource {

    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int MEGABYTES = 1;
    private static final int MOST_ROWS = 10_000;

    private final boolean feedOn;
    private final URI feed;

    EuropeanCentralBank(
            @Value("${crewbook.ecb.feed:false}") boolean feedOn,
            @Value("${crewbook.ecb.url:https://www.ecb.europa.eu/stats/eurofxref/eurofxref-daily.xml}") URI feed) {
        this.feedOn = feedOn;
        this.feed = feed;
    }

    @Override
    public boolean isFeedOn() {
        return feedOn;
    }

    @Override
    public ReferenceRates fetch() {
        JdkClientHttpRequestFactory requests = new JdkClientHttpRequestFactory(
                HttpClient.newBuilder().connectTimeout(PATIENCE).build());
        requests.setReadTimeout(PATIENCE);
        return requireNonNull(RestClient.builder()
                .requestFactory(requests)
                .build()
                .get()
                .uri(feed)
                .exchange((request, reply) -> {
                    if (!reply.getStatusCode().is2xxSuccessful()) {
                        throw new IOException(feed + " answered " + reply.getStatusCode());
                    }
                    return read(FileRefusals.readAtMost(reply.getBody(), MEGABYTES));
                }));
    }

    @Override
    public ReferenceRates read(byte[] file) {
        byte[] content = unzipped(file);
        TextFile text = TextFile.of(content);
        ReferenceRates rates =
                text.isXml() ? fromXml(Xml.of(text)) : fromCsv(Sheet.of(content, null, MOST_ROWS, cells -> 0));
        if (rates.perEuro().isEmpty()) {
            throw notTheirs();
        }
        return rates;
    }

    private static ReferenceRates fromXml(Xml envelope) {
        Xml day = envelope.all("Cube/Cube").stream()
                .max(Comparator.comparing(cube -> cube.attribute("time")))
                .orElseThrow(EuropeanCentralBank::notTheirs);
        Map<String, Rate> rates = new TreeMap<>();
        day.all("Cube").forEach(cube -> add(rates, cube.attribute("currency"), cube.attribute("rate")));
        return new ReferenceRates(Fields.date("file", day.attribute("time")), rates);
    }

    /** A header of codes, then a row for each day, the latest first. */
    private static ReferenceRates fromCsv(Sheet sheet) {
        List<Sheet.Row> rows = sheet.rows().stream()
                .dropWhile(row -> row.cells().stream().noneMatch("Date"::equalsIgnoreCase))
                .toList();
        if (rows.size() < 2) {
            throw notTheirs();
        }
        Map<String, Rate> rates = new TreeMap<>();
        int date = rows.get(0).cells().stream().map(Folding::of).toList().indexOf("date");
        for (int column = 0; column < rows.get(0).cells().size(); column++) {
            add(rates, rows.get(0).cell(column).text(), rows.get(1).cell(column).text());
        }
        return new ReferenceRates(
                DateColumn.read(List.of(rows.get(1).cell(date)), Optional.empty())
                        .get(0),
                rates);
    }

    private static void add(Map<String, Rate> rates, String header, String rate) {
        String code = header.toUpperCase(Locale.ROOT);
        if (Unit.findCurrency(code).isEmpty() || rate.equals("N/A")) {
            return;
        }
        try {
            rates.put(code, Rate.typed("file", rate, Money::parse));
        } catch (Refusal notARate) {
            throw Violation.of("RATE.FILE_BAD_RATE")
                    .at("file")
                    .with("currency", code)
                    .refusal();
        }
    }

    private static byte[] unzipped(byte[] file) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            return zip.getNextEntry() == null ? file : FileRefusals.readAtMost(zip, MEGABYTES);
        } catch (IOException | IllegalArgumentException damaged) {
            throw notTheirs();
        }
    }

    private static Refusal notTheirs() {
        return FileRefusals.of("RATE.FILE_UNKNOWN");
    }
}
