package org.crewbook.platform.operator;

/** One module's part of the demo. It goes through the application services, so the demo obeys every rule. */
public interface DemoData {

    void write(DemoScenario scenario);
}
