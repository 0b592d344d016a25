package org.crewbook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.books.domain.Bookkeeper;
import org.crewbook.books.domain.JournalRepository;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Ledger;
import org.crewbook.shared.DomainService;
import org.crewbook.shifts.domain.Shift;
import org.crewbook.shifts.domain.Staffing;
import org.crewbook.tasks.domain.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.data.repository.Repository;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.modulith.core.ApplicationModules;

class ArchitectureTest {

    static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.crewbook");

    @Test
    void modulesUseOnlyEachOthersRootPackagesAndFormNoCycle() {
        ApplicationModules.of(Crewbook.class).verify();
    }

    @ParameterizedTest
    @CsvSource({
        "shared, platform sheets people notifications ledger tasks store books shifts exchange overview cli",
        "platform, sheets people notifications ledger tasks store books shifts exchange overview cli",
        "sheets, people notifications ledger tasks store books shifts exchange overview cli",
        "people, notifications ledger tasks store books shifts exchange overview cli",
        "notifications, ledger tasks store books shifts exchange overview cli",
        "ledger, tasks store books shifts exchange overview cli",
        "tasks, store books shifts exchange overview cli",
        "store, tasks books shifts exchange overview cli",
        "books, tasks store shifts exchange overview cli",
        "shifts, tasks store books exchange overview cli",
        "exchange, tasks store books shifts overview cli",
        "overview, cli"
    })
    void dependenciesGoOneWay(String module, String higherModules) {
        String[] higher = Arrays.stream(higherModules.split(" "))
                .map(name -> "org.crewbook." + name + "..")
                .toArray(String[]::new);

        noClasses()
                .that()
                .resideInAPackage("org.crewbook." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(higher)
                .check(CODE);
    }

    @Test
    void sharedCodeKnowsNoFramework() {
        classes()
                .that()
                .resideInAPackage("org.crewbook.shared..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.crewbook.shared..", "java..", "com.ibm.icu..", "org.jspecify..")
                .check(CODE);
    }

    @Test
    void theDomainKnowsOnlySharedCodeAndPersistenceAnnotations() {
        classes()
                .that()
                .resideInAPackage("org.crewbook..domain..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.crewbook..domain..",
                        "org.crewbook.shared..",
                        "org.crewbook.people",
                        "org.crewbook.ledger",
                        "java..",
                        "org.jspecify..",
                        "jakarta.persistence..",
                        "org.hibernate.annotations..",
                        "org.hibernate.id.uuid",
                        "org.springframework.data..")
                .check(CODE);
    }

    @Test
    void theWebLayerNeverTouchesAnEntityADomainServiceOrTheDatabase() {
        DescribedPredicate<JavaClass> offLimits = DescribedPredicate.describe(
                "entities, domain services or repositories",
                type -> type.isAnnotatedWith(Entity.class)
                        || type.isAnnotatedWith(DomainService.class)
                        || type.isAssignableTo(Repository.class)
                        || type.isAssignableTo(JdbcClient.class));

        noClasses()
                .that()
                .resideInAnyPackage("org.crewbook..web..", "org.crewbook.overview..", "org.crewbook..operator..")
                .should()
                .dependOnClassesThat(offLimits)
                .check(CODE);
    }

    @Test
    void applicationServicesKnowNothingOfTheWeb() {
        noClasses()
                .that()
                .resideInAPackage("org.crewbook..application..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.crewbook..web..",
                        "jakarta.servlet..",
                        "org.springframework.web..",
                        "org.crewbook.platform.pages..")
                .check(CODE);
    }

    @Test
    void domainServicesHoldNoState() {
        noFields()
                .that()
                .areDeclaredInClassesThat()
                .areAnnotatedWith(DomainService.class)
                .should()
                .notHaveModifier(JavaModifier.FINAL)
                .check(CODE);
    }

    @Test
    void entitiesHaveNoSetters() {
        noMethods()
                .that()
                .areDeclaredInClassesThat()
                .areAnnotatedWith(Entity.class)
                .should()
                .haveNameMatching("set[A-Z].*")
                .check(CODE);
    }

    @Test
    void onlyTheTaskManagerAndItsNeighboursFillASlot() {
        methods()
                .that()
                .areDeclaredIn(Task.class)
                .and()
                .haveNameMatching("assignTo|waitFor|unassign|complete|reopen|addHelper|dropHelper|noteDeletion")
                .should()
                .bePackagePrivate()
                .andShould()
                .onlyBeCalled()
                .byClassesThat()
                .haveNameMatching(".*\\.(Task|TaskManager|SlotAllocator|TaskBin|TaskIntake)")
                .check(CODE);
    }

    @Test
    void theTaskTableIsReadBySqlInOnePackageOnly() throws IOException {
        Pattern table = Pattern.compile("\\b(FROM|JOIN|UPDATE|INTO) task\\b|\"task t\"");
        Set<Path> packages = new HashSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (table.matcher(Files.readString(file)).find()) {
                    packages.add(file.getParent());
                }
            }
        }
        assertThat(packages).containsExactly(Path.of("src/main/java/org/crewbook/tasks/application/query"));
    }

    @Test
    void onlyStaffingChangesWhoIsInAShift() {
        methods()
                .that()
                .areDeclaredIn(Shift.class)
                .and()
                .haveNameMatching("seat|addToWaitingList|drop|noteOffer|change|cancel")
                .should()
                .bePackagePrivate()
                .andShould()
                .onlyBeCalled()
                .byClassesThat()
                .belongToAnyOf(Staffing.class, Shift.class)
                .check(CODE);
    }

    @Test
    void onlyTheLedgerChangesABalance() {
        methods()
                .that()
                .areDeclaredIn(Account.class)
                .and()
                .haveNameMatching("apply|hold|noteEscrow")
                .should()
                .bePackagePrivate()
                .andShould()
                .onlyBeCalled()
                .byClassesThat()
                .belongToAnyOf(Ledger.class)
                .check(CODE);
    }

    @Test
    void onlyTheBookkeeperWritesTheJournal() {
        methods()
                .that()
                .areDeclaredIn(JournalRepository.class)
                .and()
                .haveName("add")
                .should()
                .onlyBeCalled()
                .byClassesThat()
                .belongToAnyOf(Bookkeeper.class)
                .check(CODE);
    }

    @Test
    void onlyDomainServicesPostToTheLedger() {
        methods()
                .that()
                .areDeclaredIn(Ledger.class)
                .and()
                .arePublic()
                .should()
                .onlyBeCalled()
                .byClassesThat()
                .areAnnotatedWith(DomainService.class)
                .check(CODE);
    }

    @Test
    void everyDomainServiceIsBuiltByAPlainUnitTest() {
        JavaClasses tests = new ClassFileImporter()
                .withImportOption(new ImportOption.OnlyIncludeTests())
                .importPackages("org.crewbook");
        Set<String> built = tests.stream()
                .flatMap(test -> test.getConstructorCallsFromSelf().stream())
                .map(call -> call.getTargetOwner().getName())
                .collect(Collectors.toSet());

        assertThat(CODE.stream()
                        .filter(type -> type.isAnnotatedWith(DomainService.class))
                        .map(JavaClass::getName))
                .isNotEmpty()
                .isSubsetOf(built);
    }

    @Test
    void onlyOnePackageTouchesH2() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.crewbook.platform.database.h2")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.h2..")
                .check(CODE);
    }

    @Test
    void nothingDependsOnAnAdapter() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.crewbook..infrastructure..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.crewbook..infrastructure..")
                .check(CODE);
    }
}
