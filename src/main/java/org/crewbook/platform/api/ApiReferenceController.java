package org.crewbook.platform.api;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Languages;
import org.springdoc.webmvc.api.OpenApiWebMvcResource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import tools.jackson.databind.json.JsonMapper;

/** Shows the API as one of our own pages, which needs no script and no exception to the content security policy. */
@Controller
class ApiReferenceController {

    private final ObjectProvider<OpenApiWebMvcResource> description;
    private final JsonMapper json;

    ApiReferenceController(ObjectProvider<OpenApiWebMvcResource> description, JsonMapper json) {
        this.description = description;
        this.json = json;
    }

    @GetMapping("/api/docs")
    ModelAndView reference(HttpServletRequest request) throws IOException {
        byte[] openApi =
                description.getObject().openapiJson(request, Requests.API + "/openapi.json", Languages.DEFAULT);
        return new ModelAndView("platform/api-reference", "api", ApiReference.of(json.readTree(openApi)));
    }
}
