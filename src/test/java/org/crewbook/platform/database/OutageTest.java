package org.crewbook.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.UncategorizedSQLException;

class OutageTest {
    @ParameterizedTest
    @CsvSource({"53100, DISK_FULL", "08006, UNREACHABLE", "57P01, UNREACHABLE", "90098, UNREACHABLE", "23505,", "42601,"
    })
    void theDatabasesOwnCodeSaysWhetherItIsOne(String state, Outage outage) {
        Throwable thrown = new UncategorizedSQLException("", "", new SQLException("", state));

        assertThat(Outage.behind(thrown).orElse(null)).isEqualTo(outage);
    }

    @Test
    void aWriteThatFindsNoRoomIsAFullDiskWhateverWrapsIt() {
        Throwable thrown = new SQLException("", "90028", new IOException("No space left on device"));

        assertThat(Outage.behind(thrown)).contains(Outage.DISK_FULL);
    }
}
