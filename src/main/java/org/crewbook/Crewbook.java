package org.crewbook;

import org.crewbook.shared.DomainService;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.scheduling.annotation.EnableScheduling;

/** The root of the application. Domain services are plain Java, so they are found by their own annotation. */
@SpringBootApplication(proxyBeanMethods = false)
@ComponentScan(includeFilters = @ComponentScan.Filter(DomainService.class))
@EnableScheduling
public class Crewbook {}
