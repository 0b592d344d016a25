package org.crewbook.cli;

import java.util.List;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** Has each module add its part of the demo's data before the app reports that it is ready. */
@Component
@Profile(DemoScenario.PROFILE)
class DemoLoader implements ApplicationRunner {

    private final List<DemoData> modules;
    private final DemoScenario scenario;

    DemoLoader(List<DemoData> modules, DemoScenario scenario) {
        this.modules = modules;
        this.scenario = scenario;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        modules.forEach(module -> module.write(scenario));
        scenario.returnToThePresent();
    }
}
