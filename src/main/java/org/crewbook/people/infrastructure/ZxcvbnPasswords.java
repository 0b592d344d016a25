package org.crewbook.people.infrastructure;

import com.nulabinc.zxcvbn.StandardDictionaries;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.crewbook.people.domain.CommonPasswords;
import org.springframework.stereotype.Component;

/** The 30,000 commonest leaked passwords, from zxcvbn. They are read when a password is chosen, which is seldom. */
@Component
class ZxcvbnPasswords implements CommonPasswords {
    @Override
    public boolean contain(String password) {
        try {
            return StandardDictionaries.PASSWORDS_LOADER
                    .load()
                    .getRankedDictionary()
                    .containsKey(password);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
