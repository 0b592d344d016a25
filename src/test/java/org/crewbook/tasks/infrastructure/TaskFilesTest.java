package org.crewbook.tasks.infrastructure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crewbook.people.NamedPerson;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.application.files.ImportedTask;
import org.crewbook.tasks.application.files.TaskColumns;
import org.crewbook.tasks.application.files.TaskFileReader;
import org.crewbook.tasks.application.files.TaskSource;
import org.crewbook.tasks.domain.Priority;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

public class TaskFilesTest {
    private static final TaskColumns AS_FOUND = new JsonMapper().readValue("{}", TaskColumns.class);
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

    public static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/imports", name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '^', commentCharacter = '!', textBlock = """
            UTF-8        # Spring jobs//DUE DATE;task;Done/13.02.27;Paint;x                      # Paint done 2027-02-13
            UTF-16LE     # Task\tOwner\tDeadline/Paint\tZoë\tSaturday, February 13th, 2027          # Paint Zoë 2027-02-13
            UTF-8        # Title/Paint, sand; and oil                                           # Paint, sand; and oil
            UTF-8        # Title,Due/Paint,46431                                                # Paint 2027-02-13
            UTF-8        # Title,Due/Paint,every 3 Jan 2027                                     # Paint
            UTF-8        # Title,Due,Updated/Paint,01~02~2027,25~12~2026 10:00                  # Paint 2027-02-01
            UTF-8        # Name,Completed on/Paint,2026-01-05                                   # Paint done
            UTF-8        # Title,Assignee/'=1+1,Unassigned                                      # =1+1
            UTF-8        # Name,Completed on/Paint,46431                                        # Paint done
            UTF-8        # ```csv/Title,Hours/Paint,3/Total,3/```                               # Paint
            windows-31j  # Title,Assignee/Paint,唱暇表エギオコ                                  # Paint 唱暇表エギオコ
            UTF-8        # Title,Due,State/Paint,Jan 15-17,Done (partly)                        # Paint
            UTF-8        # Title,Who (backup),Who/Paint,Al,"Ann Lee, Bob Ray"                   # Paint Ann Lee
            UTF-8        # Title,Who,Due/Paint,"Lee, Ann",27年1月15日 午後3時                    # Paint Lee, Ann 2027-01-15
            UTF-8        # Title,State,Completed on/Paint,,2026-11-01                           # Paint done
            windows-1252 # Title,Assignee/Bjørn’s café,Søren                                    # Bjørn’s café Søren
            x-MacRoman   # Title,Assignee/Plan the café,Søren                                   # Plan the café Søren
            windows-1254 # Title,Assignee/Kapıyı boya,Ayşe                                      # Kapıyı boya Ayşe
            windows-31j  # Title,Assignee/更衣室のペンキ塗り,田中                               # 更衣室のペンキ塗り 田中
            windows-1254 # Görev;Sorumlu;Durum;Son Tarih/Boya;Ayşe;TAMAMLANDI;13 Şubat 2027     # Boya Ayşe done 2027-02-13
            windows-31j  # タスク,担当,状態,期限/塗装,田中,済,2027年2月13日(土)                   # 塗装 田中 done 2027-02-13
            """)
    void readsASheetAsPeopleKeepIt(String encoding, String file, String task) {
        List<ImportedTask> tasks = read(file.replace('/', '\n')
                        .replace('~', '/')
                        .getBytes(Charset.forName(encoding)))
                .tasks();

        assertThat(tasks).singleElement().extracting(TaskFilesTest::described).isEqualTo(task);
    }

    /** The headers, statuses, encodings and dates are those of Redmine 5.0's own locale files. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ISO-8859-9  | #,Proje,İş tipi,Durum,Öncelik,Konu,Atanan,Bitiş Tarihi,Kapanış tarihi,Yorum | 7,Atölye,Hata,Çözüldü,Yüksek,Kapıyı onar,Ayşe,05.01.2027,,Menteşe      | Kapıyı onar Ayşe done 2027-01-05 | Menteşe
            windows-31j | #,プロジェクト,トラッカー,ステータス,優先度,題名,担当者,期日,終了日,説明          | 7,工房,バグ,進行中,高め,扉の修理,田中 花子,2027/01/05,2026/12/01 10:00,蝶番 | 扉の修理 田中 花子 2027-01-05       | 蝶番
            """, commentCharacter = '!')
    void readsRedmineInEachOfOurLanguages(String encoding, String header, String row, String task, String description) {
        TaskFileReader.Reading reading = read((header + "\n" + row).getBytes(Charset.forName(encoding)));
        ImportedTask read = reading.tasks().get(0);

        assertThat(List.of(
                        reading.source(),
                        described(read),
                        read.details().description(),
                        read.details().priority(),
                        read.comments()))
                .containsExactly(TaskSource.REDMINE, task, description, Priority.HIGH, List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', commentCharacter = '!', textBlock = """
            Title,Due/A,01~02~2027                 # FILE.AMBIGUOUS_DATE
            Title,Due/A,13~01~2027/B,01~13~2027    # FILE.NOT_A_DATE
            Title,Due/A,2027-02-30                 # FILE.NOT_A_DATE
            Title,Assignee/Buy bats, balls,Mina    # FILE.TOO_MANY_CELLS
            Title,Assignee/"Open quote,Mina        # FILE.MALFORMED
            Title,Due                              # IMPORT.NO_TASKS
            Title,Due/A,27.01.15/B,27.02.03        # FILE.AMBIGUOUS_DATE
            Title;Who;Due/A;";x/B;";y              # FILE.MALFORMED
            Colour,Size/Red,4                      # IMPORT.NO_TITLE_COLUMN
            Name,E-mail/Mina,mina@example.org      # IMPORT.LOOKS_LIKE_PEOPLE
            {"tasks": []}                          # IMPORT.NOT_TRELLO
            {"cards": [{"name": {}}]}              # IMPORT.NOT_TRELLO
            {"cards": [{"name": "A"},              # FILE.MALFORMED
            """)
    void namesTheCause(String file, String code) {
        assertRefused(() -> read(file.replace('/', '\n').replace('~', '/').getBytes(UTF_8)), code);
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertRefused(() -> read(("Title\n" + "a\n".repeat(200_001)).getBytes(UTF_8)), "FILE.TOO_MANY_ROWS");
        assertRefused(() -> read(("Title,Due" + ",".repeat(2000)).getBytes(UTF_8)), "FILE.TOO_MANY_COLUMNS");
        assertRefused(() -> read(("{\"x\":" + "[".repeat(51)).getBytes(UTF_8)), "FILE.TOO_DEEP");
        assertRefused(
                () -> read(("Title,Description\nA," + "a".repeat(65_537)).getBytes(UTF_8)),
                "FILE.LINE_REFUSED",
                "FIELD.TOO_LONG");
        assertRefused(
                () -> read(("Title,Labels\n" + ("A,\"" + "a,".repeat(100) + "\"\n").repeat(6001)).getBytes(UTF_8)),
                "IMPORT.TOO_MANY_PARTS");
        byte[] deep = archiveOf("<a>".repeat(51));
        byte[] longRow = archiveOf("<worksheet><sheetData><row>" + "a".repeat(9_000_000));
        byte[] manyRows = archiveOf("<worksheet><sheetData>" + "<row><c><v>1</v></c></row>".repeat(201_000));
        byte[] other = archiveOf("<letter/>");
        assertRefused(() -> read(deep), "FILE.TOO_DEEP");
        assertRefused(() -> read(longRow), "FILE.UNPACKS_TOO_LARGE");
        assertRefused(() -> read(manyRows), "FILE.TOO_MANY_ROWS");
        assertRefused(() -> read(other), "FILE.NOT_A_WORKBOOK");
    }

    @Test
    void takesTheSheetWithHeadersFromAWorkbookWithItsRealDates() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            workbook.newWorksheet("Cover").value(0, 0, "Our club");
            Worksheet jobs = workbook.newWorksheet("Jobs");
            List<String> headers = List.of("Task", "Due", "Done");
            IntStream.range(0, 3).forEach(column -> jobs.value(2, column + 1, headers.get(column)));
            jobs.value(4, 1, 2027);
            jobs.value(4, 2, LocalDate.of(2027, 2, 1));
            jobs.style(4, 2).format("m/d/yy").set();
            jobs.value(4, 3, true);
        }

        TaskFileReader.Reading reading = read(out.toByteArray());

        assertThat(reading.tasks()).map(TaskFilesTest::described).containsExactly("2027 done 2027-02-01");
        assertThat(reading.warnings()).map(Violation::code).containsExactly("FILE.ONE_SHEET");
    }

    @Test
    void keepsWhatTheSamplesExpectedFilesDoNotList() throws IOException {
        TaskFileReader.Reading trello = read(sample("trello.json"));
        ImportedTask issue = read(sample("jira.csv")).tasks().get(0);

        assertThat(trello.tasks().get(1).checklist())
                .containsExactly(
                        new ImportedTask.Item("Count the open spools", true),
                        new ImportedTask.Item("Ask for the club discount", false));
        assertThat(trello.tasks().get(0).comments())
                .map(ImportedTask.Remark::at)
                .isSorted();
        assertThat(trello.tasks().get(0).planning().project()).isEqualTo("Tinker Loft Makerspace");
        assertThat(trello.warnings()).map(Violation::code).containsExactly("IMPORT.ATTACHMENTS");
        assertThat(trello.tasks())
                .filteredOn(card -> !card.planning().helpers().isEmpty())
                .hasSize(1);
        assertThat(issue.planning().project()).isEqualTo("Alder Park Football Club");
        assertThat(issue.comments().get(2))
                .isEqualTo(new ImportedTask.Remark(
                        new NamedPerson("Joaquín Farrowby", ""),
                        Instant.parse("2026-11-14T04:07:00Z"),
                        "Lift found.\nShe says \"Monday, before noon\"."));
    }

    @Test
    void whatIsTooLongIsKeptOrReported() {
        String title = "t".repeat(300);
        TaskFileReader.Reading reading = read(("Title,Labels,Comment,Colour\n" + title + "," + "l".repeat(41) + ","
                        + "c".repeat(20_000) + ",red\n,,lost,")
                .getBytes(UTF_8));
        ImportedTask task = reading.tasks().get(0);

        assertThat(task.details().description()).isEqualTo(title);
        assertThat(task.comments()).map(comment -> comment.text().length()).containsExactly(16_384, 3616);
        assertThat(reading.warnings())
                .map(Violation::code)
                .containsExactlyInAnyOrder(
                        "IMPORT.TITLE_SHORTENED", "IMPORT.SHORTENED", "IMPORT.NO_TITLE", "FILE.COLUMNS_LEFT_OUT");
    }

    private static TaskFileReader.Reading read(byte[] file) {
        return new DetectingTaskFileReader().read(file, AS_FOUND, ZonedDateTime.now(TOKYO));
    }

    private static String described(ImportedTask task) {
        return Stream.of(
                        task.details().title(),
                        task.assignee() == null ? null : task.assignee().name(),
                        task.completed() ? "done" : null,
                        task.details().due())
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }

    private static byte[] archiveOf(String sheet) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(sheet.getBytes(UTF_8));
        }
        return out.toByteArray();
    }

    @Test
    void aSheetsOwnNumbersDoNotMakeTwoMonthsRotasOne() {
        assertThat(Stream.of("2027-01-05", "2027-02-05")
                        .map(due -> read(("#,Task,Due\n1,Mow," + due).getBytes(UTF_8))
                                .tasks()
                                .get(0)
                                .fingerprint()))
                .doesNotHaveDuplicates();
    }
}
