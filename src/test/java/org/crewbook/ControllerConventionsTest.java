package org.crewbook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.lang.reflect.Method;
import java.util.List;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.junit.jupiter.api.Test;
import org.springframework.data.repository.Repository;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;

class ControllerConventionsTest {

    private static final JavaClasses CODE = ArchitectureTest.CODE;

    @Test
    void everyApiPostTakesAnIdempotencyKey() {
        methods()
                .that()
                .areAnnotatedWith(PostMapping.class)
                .and()
                .areDeclaredInClassesThat()
                .areAnnotatedWith(RestController.class)
                .should()
                .beAnnotatedWith(Idempotent.class)
                .orShould()
                .haveRawParameterTypes(DescribedPredicate.describe(
                        "one Idempotency",
                        (List<JavaClass> types) ->
                                types.stream().anyMatch(type -> type.isEquivalentTo(Idempotency.class))))
                .check(CODE);
    }

    @Test
    void anIdempotentFormHandlerReturnsARedirect() {
        methods()
                .that()
                .areAnnotatedWith(Idempotent.class)
                .and()
                .areDeclaredInClassesThat()
                .areAnnotatedWith(Controller.class)
                .should()
                .haveRawReturnType(Redirect.class)
                .check(CODE);
    }

    @Test
    void aRefusalLeadsToOneMethodOfTheSameControllerOrToOnePath() {
        List<Method> handlers = CODE.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.isAnnotatedWith(OnRefusal.class))
                .map(method -> method.reflect())
                .toList();

        assertThat(handlers).isNotEmpty().allSatisfy(handler -> {
            OnRefusal wanted = handler.getAnnotation(OnRefusal.class);
            if (wanted.show().isEmpty()) {
                assertThat(wanted.redirect()).matches("(/[\\w-]+|/\\{id})+");
            } else {
                assertThat(handler.getDeclaringClass().getDeclaredMethods())
                        .filteredOn(method -> method.getName().equals(wanted.show()))
                        .singleElement()
                        .extracting(Method::getReturnType)
                        .isEqualTo(ModelAndView.class);
            }
        });
    }

    @Test
    void springsStereotypesHaveTheirUsualNames() {
        classes()
                .that()
                .areMetaAnnotatedWith(Controller.class)
                .and()
                .areNotAnnotatedWith(RestController.class)
                .should()
                .haveSimpleNameEndingWith("Controller")
                .check(CODE);
        classes()
                .that()
                .areAnnotatedWith(RestController.class)
                .should()
                .haveSimpleNameEndingWith("ApiController")
                .check(CODE);
        classes()
                .that()
                .areAssignableTo(Repository.class)
                .should()
                .haveSimpleNameEndingWith("Repository")
                .check(CODE);
    }
}
