package org.crewbook.platform.api;

import com.fasterxml.jackson.databind.JavaType;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.web.method.HandlerMethod;

/** Adds to the generated OpenAPI description what every route has in common. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {

    /** The members of Spring's {@code ProblemDetail} that we fill in, and our own two. */
    private record Problem(
            String type, String title, int status, String detail, String code, List<Map<String, Object>> violations) {}

    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(Actor.class, Idempotency.class, Paging.class)
                .replaceWithClass(Money.class, MoneyJson.class)
                .replaceWithClass(PersonId.class, UUID.class);
    }

    @Bean
    OpenAPI openApi(Environment environment) {
        SecurityScheme token =
                new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer");
        return new OpenAPI()
                .info(new Info()
                        .title("Crewbook API")
                        .version(environment.getRequiredProperty("spring.application.version")))
                .addServersItem(new Server().url(environment.getProperty("server.servlet.context-path", "/")))
                .components(new Components().addSecuritySchemes("token", token))
                .addSecurityItem(new SecurityRequirement().addList("token"));
    }

    @Bean
    OpenApiCustomizer problemSchema() {
        return api -> ModelConverters.getInstance(true).read(Problem.class).forEach(api.getComponents()::addSchemas);
    }

    /** A client sends a {@link Change} as its bare value. */
    @Bean
    ModelConverter changesAsValues() {
        return (type, context, chain) -> {
            JavaType javaType = io.swagger.v3.core.util.Json.mapper().constructType(type.getType());
            if (javaType != null && javaType.hasRawClass(Change.class)) {
                return context.resolve(new AnnotatedType(javaType.containedType(0)).resolveAsRef(true));
            }
            return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        };
    }

    @Bean
    OperationCustomizer conventions() {
        return (operation, handler) -> {
            RequiresRole.Guard.roleFor(handler)
                    .ifPresent(role -> operation.description(
                            "Needs the role " + role + (role == Role.ADMIN ? "." : " or ADMIN.")));
            if (takes(handler, Paging.class)) {
                describePaging(operation);
            }
            if (takes(handler, Idempotency.class) || handler.hasMethodAnnotation(Idempotent.class)) {
                operation.addParametersItem(
                        new HeaderParameter().name(Idempotency.HEADER).schema(new StringSchema().maxLength(255)));
            }
            MediaType problem = new MediaType().schema(new Schema<>().$ref("Problem"));
            operation
                    .getResponses()
                    .addApiResponse(
                            "default",
                            new ApiResponse()
                                    .description("A problem")
                                    .content(new Content().addMediaType("application/problem+json", problem)));
            return operation;
        };
    }

    private static void describePaging(Operation operation) {
        operation
                .addParametersItem(new QueryParameter()
                        .name("limit")
                        .schema(new IntegerSchema()
                                ._default(Paging.USUAL)
                                .minimum(BigDecimal.ONE)
                                .maximum(BigDecimal.valueOf(Paging.MOST))))
                .addParametersItem(new QueryParameter()
                        .name("after")
                        .description("The `next` of the page before")
                        .schema(new StringSchema()));
    }

    private static boolean takes(HandlerMethod handler, Class<?> type) {
        return Arrays.asList(handler.getMethod().getParameterTypes()).contains(type);
    }
}
